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

using PathHandler = std::function<void(const QString&)>;
void chooseFiles(QWidget* parent, const QString& title, const QStringList& filters,
                 const std::function<void(const QStringList&)>& chosen);
/// A name without a suffix gets that of the chosen filter.
void chooseSavePath(QWidget* parent, const QString& title, const QStringList& filters,
                    const QString& suggestion, const PathHandler& chosen);
void chooseFolder(QWidget* parent, const QString& title, const PathHandler& chosen);

QString dataFilePatterns();
/// The filters for the files that can be imported.
QStringList dataFileFilters();

} // namespace reptile
