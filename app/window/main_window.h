#pragma once

#include <QMainWindow>

#include <memory>

namespace reptile
{

class Document;
class Workspace;

/// Puts the pages, the state and the controllers together, and decides which page is in front.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    /// Data files, which are appended, or one `.reptile` file.
    void openFiles(const QStringList& paths);

    Document& document();
    Workspace& workspace();
    /// While any work goes on in the background.
    bool isBusy() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Members;

    void setUpPages();
    void setUpStatusBar();
    void connectFiles();
    void showPage();
    void showTitle();
    void showProgress();

    std::unique_ptr<Members> m_members;
    bool m_mayClose = false;
};

} // namespace reptile
