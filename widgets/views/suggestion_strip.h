#pragma once

#include "engine/explain/explanation.h"

#include <QWidget>

namespace reptile
{

/// Offers the first few findings of a scan to someone who has no complaint yet.
class SuggestionStrip : public QWidget
{
    Q_OBJECT

public:
    explicit SuggestionStrip(QWidget* parent = nullptr);

    /// Null while the scan is running.
    void setScan(const std::shared_ptr<const ScanResult>& scan, const std::vector<Hierarchy>& hierarchies);

signals:
    void findingChosen(int row);
    void listRequested();

protected:
    void resizeEvent(QResizeEvent*) override { fit(); }

private:
    void fill();
    /// Hides the last suggestions rather than shorten them all.
    void fit();

    std::shared_ptr<const ScanResult> m_scan;
    std::vector<Hierarchy> m_hierarchies;
    QList<QWidget*> m_suggestions;
};

} // namespace reptile
