#pragma once

#include "widgets/report/report.h"

#include <QDialog>
#include <QPointer>
#include <QTimer>

class QCheckBox;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace reptile
{

/// Shows the pages of a report while the user chooses its title, its author and what it holds.
class ReportDialog : public QDialog
{
    Q_OBJECT

public:
    ReportDialog(ReportContent content, QWidget* parent);

    ~ReportDialog() override;

    /// With the options as they are now chosen. The dialog is of no use afterwards.
    ReportContent takeContent();
    /// 0 while the pages are being drawn.
    int pageCount() const { return m_pageCount; }

private:
    QWidget* optionsColumn();
    void adoptOptions();
    void takeChange();
    void stopDrawing();
    void drawPages();
    void showPages(const PagePreview& preview);

    ReportContent m_content;
    QLineEdit* m_title;
    QLineEdit* m_author;
    QCheckBox* m_brief;
    std::map<QString, QCheckBox*> m_sections;
    QScrollArea* m_pages;
    QLabel* m_status;
    QTimer m_typingPause;
    QPointer<ReportPreview> m_preview;
    int m_pageCount = 0;
};

} // namespace reptile
