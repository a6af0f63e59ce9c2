#include "widgets/common/dialogs.h"

#include "engine/base/tr.h"
#include "widgets/common/settings.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QTimer>

namespace reptile
{
namespace
{

QFileDialog* fileDialog(QWidget* parent, const QString& title,
                        const std::function<void(const QFileDialog&)>& chosen)
{
    auto* dialog = new QFileDialog(parent, title, setting("lastFolder").toString());
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, chosen] {
        const QStringList files = dialog->selectedFiles();
        if (files.isEmpty())
            return;
        setSetting("lastFolder", QFileInfo(files.first()).absolutePath());
        chosen(*dialog);
    });
    return dialog;
}

QStringList suffixesIn(const QString& filters)
{
    QStringList suffixes;
    for (const QRegularExpressionMatch& match : QRegularExpression(R"(\*\.(\w+))").globalMatch(filters))
        suffixes << match.captured(1);
    return suffixes;
}

QString withSuffix(const QString& path, const QFileDialog& dialog)
{
    if (suffixesIn(dialog.nameFilters().join(u' ')).contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
        return path;
    return path + u'.' + suffixesIn(dialog.selectedNameFilter() + dialog.nameFilters().first()).first();
}

} // namespace

void openDialog(QDialog* dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
    const QSize room = dialog->screen()->availableSize();
    if (dialog->width() > room.width() || dialog->height() > room.height())
        dialog->resize(dialog->size().boundedTo(room));
}

QDialogButtonBox* dialogButtons(QDialog* dialog)
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

QMessageBox* questionBox(QWidget* parent, const QString& title, const QString& text)
{
    auto* box = new QMessageBox(QMessageBox::Question, title, {}, QMessageBox::NoButton, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

QPushButton* addAnswer(QMessageBox* box, const QString& text, const std::function<void()>& act,
                       QMessageBox::ButtonRole role)
{
    QPushButton* button = box->addButton(text, role);
    QObject::connect(button, &QPushButton::clicked, box->parent(), act, Qt::QueuedConnection);
    return button;
}

void askToReplace(QWidget* parent, const QString& text, const std::function<void()>& replace,
                  const std::function<void()>& chooseAnother)
{
    QMessageBox* box = questionBox(parent, Tr::tr("Replace what is there?"), text);
    box->setIcon(QMessageBox::Warning);
    addAnswer(box, Tr::tr("Replace"), replace, QMessageBox::DestructiveRole);
    addAnswer(box, Tr::tr("Save elsewhere…"), chooseAnother);
    box->setDefaultButton(box->addButton(QMessageBox::Cancel));
    openDialog(box);
}

void chooseFiles(QWidget* parent, const QString& title, const QStringList& filters,
                 const std::function<void(const QStringList&)>& chosen)
{
    QFileDialog* dialog =
        fileDialog(parent, title, [chosen](const QFileDialog& closed) { chosen(closed.selectedFiles()); });
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters(filters);
    openDialog(dialog);
}

void chooseSavePath(QWidget* parent, const QString& title, const QStringList& filters,
                    const QString& suggestion, const SavePathHandler& chosen)
{
    const auto confirm = [=](const QString& path) {
        if (!QFileInfo::exists(path))
            return chosen(path, false);
        askToReplace(
            parent, Tr::tr("%1 exists already.").arg(QDir::toNativeSeparators(path)),
            [=] { chosen(path, true); }, [=] { chooseSavePath(parent, title, filters, suggestion, chosen); });
    };
    QFileDialog* dialog = fileDialog(parent, title, [parent, confirm](const QFileDialog& closed) {
        QTimer::singleShot(0, parent, [confirm, path = withSuffix(closed.selectedFiles().first(), closed)] {
            confirm(path);
        });
    });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    // The dialog would ask about the name as it was typed, and not about the file that gets written.
    dialog->setOption(QFileDialog::DontConfirmOverwrite);
    dialog->setNameFilters(filters);
    dialog->selectFile(suggestion);
    openDialog(dialog);
}

void chooseFolder(QWidget* parent, const QString& title, const PathHandler& chosen)
{
    QFileDialog* dialog = fileDialog(
        parent, title, [chosen](const QFileDialog& closed) { chosen(closed.selectedFiles().first()); });
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    openDialog(dialog);
}

QString dataFilePatterns()
{
    return "*.csv *.tsv *.txt *.gz *.xlsx";
}

QStringList dataFileFilters()
{
    return {Tr::tr("Data files (%1)").arg(dataFilePatterns()), Tr::tr("All files (%1)").arg("*")};
}

} // namespace reptile
