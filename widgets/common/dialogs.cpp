#include "widgets/common/dialogs.h"

#include "engine/base/tr.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QRegularExpression>
#include <QSettings>

namespace reptile
{
namespace
{

QFileDialog* fileDialog(QWidget* parent, const QString& title,
                        const std::function<void(const QStringList&)>& chosen)
{
    auto* dialog = new QFileDialog(parent, title, QSettings().value("lastFolder").toString());
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, chosen] {
        const QStringList files = dialog->selectedFiles();
        if (files.isEmpty())
            return;
        QSettings().setValue("lastFolder", QFileInfo(files.first()).absolutePath());
        chosen(files);
    });
    return dialog;
}

QString suffixOfFilter(const QString& filter)
{
    return QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1);
}

} // namespace

void openDialog(QDialog* dialog)
{
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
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

void chooseFiles(QWidget* parent, const QString& title, const QStringList& filters,
                 const std::function<void(const QStringList&)>& chosen)
{
    QFileDialog* dialog = fileDialog(parent, title, chosen);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters(filters);
    openDialog(dialog);
}

void chooseSavePath(QWidget* parent, const QString& title, const QStringList& filters,
                    const QString& suggestion, const PathHandler& chosen)
{
    QFileDialog* dialog =
        fileDialog(parent, title, [chosen](const QStringList& files) { chosen(files.first()); });
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->setDefaultSuffix(suffixOfFilter(filters.first()));
    dialog->selectFile(suggestion);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [dialog](const QString& filter) { dialog->setDefaultSuffix(suffixOfFilter(filter)); });
    openDialog(dialog);
}

void chooseFolder(QWidget* parent, const QString& title, const PathHandler& chosen)
{
    QFileDialog* dialog =
        fileDialog(parent, title, [chosen](const QStringList& files) { chosen(files.first()); });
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
