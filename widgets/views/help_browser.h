#pragma once

#include <QDialog>

namespace reptile
{

/// Shows the pages of the manual that are built into the program.
class HelpBrowser : public QDialog
{
    Q_OBJECT

public:
    /// `page` is the name of a file in docs/.
    explicit HelpBrowser(const QString& page, QWidget* parent = nullptr);
};

} // namespace reptile
