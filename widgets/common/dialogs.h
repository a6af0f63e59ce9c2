#pragma once

#include <QDialog>
#include <QMessageBox>

#include <functional>

class QDialogButtonBox;

// Dialogs call back instead of running an event loop of their own, in which the caller could be destroyed.
namespace reptile
{

/// Shows the dialog in front of its parent, and deletes it when it is closed.
void openDialog(QDialog* dialog);
/// OK and Cancel, connected to the dialog.
QDialogButtonBox* dialogButtons(QDialog* dialog);
/// A question in plain text. The caller adds the buttons and opens it.
QMessageBox* questionBox(QWidget* parent, const QString& title, const QString& text);

/// Adds a button that acts once the question has closed, so that the next dialog can open.
QPushButton* addAnswer(QMessageBox* box, const QString& text, const std::function<void()>& act,
                       QMessageBox::ButtonRole role = QMessageBox::AcceptRole);
/// Asks whether files that are in the way may be replaced. The default is to cancel.
void askToReplace(QWidget* parent, const QString& text, const std::function<void()>& replace,
                  const std::function<void()>& chooseAnother);

using PathHandler = std::function<void(const QString&)>;
void chooseFiles(QWidget* parent, const QString& title, const QStringList& filters,
                 const std::function<void(const QStringList&)>& chosen);
/// `replaces` says that the file exists, and that the user has agreed to lose it.
using SavePathHandler = std::function<void(const QString& path, bool replaces)>;
/// A name that ends in none of the filters' suffixes gets that of the chosen filter. Only then is the user
/// asked about an existing file.
void chooseSavePath(QWidget* parent, const QString& title, const QStringList& filters,
                    const QString& suggestion, const SavePathHandler& chosen);
void chooseFolder(QWidget* parent, const QString& title, const PathHandler& chosen);

QString dataFilePatterns();
/// The filters for the files that can be imported.
QStringList dataFileFilters();

} // namespace reptile
