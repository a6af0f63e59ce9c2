#include "widgets/views/scan_view.h"

#include "widgets/charts/axis_ticks.h"
#include "widgets/charts/chart_colours.h"
#include "widgets/common/buttons.h"
#include "widgets/common/labels.h"
#include "widgets/common/tight_layouts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTableView>

namespace reptile
{
namespace
{

class TimelineDelegate : public QStyledItemDelegate
{
public:
    TimelineDelegate(ScanModel& model, const ScanFilter& filter, QObject* parent)
        : QStyledItemDelegate(parent), m_model(model), m_filter(filter)
    {
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const SmallTimeline* timeline = m_model.timelineAt(m_filter.mapToSource(index).row());
        if (!timeline || timeline->values.size() < 2)
            return;
        Extent extent;
        for (const double value : timeline->values)
            extent.add(value);
        extent = extent.padded(0);
        const QRectF area = QRectF(option.rect).adjusted(6, 5, -6, -5);
        const auto pointAt = [&](int period) {
            const double value = timeline->values[period];
            return QPointF(area.left() + area.width() * period / double(timeline->values.size() - 1),
                           area.bottom() - (std::isfinite(value) ? (value - extent.low) / extent.size() : 0) *
                                               area.height());
        };
        QPolygonF line;
        for (int period = 0; period < std::ssize(timeline->values); ++period) {
            if (std::isfinite(timeline->values[period]))
                line << pointAt(period);
        }
        const ChartColours colours(option.palette);
        const bool isSelected = option.state & QStyle::State_Selected;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(
            QPen(isSelected ? option.palette.color(QPalette::HighlightedText) : colours.observed, 1));
        painter->drawPolyline(line);
        painter->setPen(QPen(colours.background, 1));
        painter->setBrush(colours.suspicious);
        if (timeline->marked >= 0)
            painter->drawEllipse(pointAt(timeline->marked), 3.2, 3.2);
        painter->restore();
    }

private:
    ScanModel& m_model;
    const ScanFilter& m_filter;
};

} // namespace

ScanView::ScanView(const QList<QAction*>& actions, QWidget* parent)
    : QWidget(parent), m_caption(mutedLabel()), m_table(new QTableView)
{
    m_filter.setSourceModel(&m_model);
    m_filter.setSortRole(ScanModel::sortRole);
    m_filter.setSortLocaleAware(true);
    m_caption->setObjectName("scanCaption");
    m_caption->setWordWrap(false);
    setUpTable();

    auto* filters = new WrappingRow;
    filters->setSpacing(6);
    filters->setContentsMargins(4, 2, 4, 2);
    filters->addWidget(addFilter(ScanModel::Kind, "scanKind", tr("All kinds")));
    filters->addWidget(addFilter(ScanModel::Measure, "scanMeasure", tr("All measures")));
    filters->addWidget(addFilter(ScanModel::Split, "scanHierarchy", tr("All hierarchies")));
    filters->addWidget(addFilter(ScanModel::Status, "scanStatus", tr("Any status")));
    filters->addWidget(m_caption, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(filters);
    column->addWidget(m_table, 1);
    column->addLayout(buttonRow(actions));
    setFocusProxy(m_table);
}

void ScanView::setUpTable()
{
    m_table->setObjectName("scanTable");
    m_table->setAccessibleName(tr("Results of the scan"));
    m_table->setModel(&m_filter);
    m_table->setItemDelegateForColumn(ScanModel::Timeline, new TimelineDelegate(m_model, m_filter, m_table));
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setShowGrid(false);
    m_table->setAlternatingRowColors(true);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setWordWrap(false);
    m_table->setTextElideMode(Qt::ElideMiddle);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->setContextMenuPolicy(Qt::CustomContextMenu);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 12);
    m_table->horizontalHeader()->setHighlightSections(false);
    m_table->horizontalHeader()->setResizeContentsPrecision(30);
    m_table->setSortingEnabled(true);
    m_table->sortByColumn(ScanModel::Rank, Qt::AscendingOrder);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                if (!m_updating && !chosen.isEmpty())
                    emit rowSelected(m_filter.mapToSource(chosen.first().topLeft()).row());
            });
    connect(m_table, &QTableView::activated, this, &ScanView::rowActivated);
    connect(m_table, &QWidget::customContextMenuRequested, this, [this](const QPoint& position) {
        if (m_table->selectionModel()->hasSelection())
            emit menuRequested(m_table->viewport()->mapToGlobal(position));
    });
}

QComboBox* ScanView::addFilter(int column, const QString& name, const QString& allText)
{
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(m_model.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    choice->setMinimumWidth(60);
    choice->setMaximumWidth(170);
    choice->addItem(allText);
    connect(choice, &QComboBox::currentIndexChanged, this, [this, choice, column](int index) {
        const QScopedValueRollback updating(m_updating, true);
        m_filter.require(column, index > 0 ? choice->currentText() : QString());
        showCaption();
    });
    return m_choices[column] = choice;
}

void ScanView::setScan(const std::shared_ptr<const ScanResult>& scan,
                       const std::vector<Hierarchy>& hierarchies)
{
    if (std::exchange(m_scan, scan) == scan)
        return;
    const QScopedValueRollback updating(m_updating, true);
    m_model.setScan(scan, hierarchies);
    fillFilters();
    m_table->resizeColumnsToContents();
    const int line = fontMetrics().height();
    m_table->setColumnWidth(ScanModel::Group, std::min(m_table->columnWidth(ScanModel::Group), 17 * line));
    m_table->setColumnWidth(ScanModel::Timeline,
                            std::max(m_table->columnWidth(ScanModel::Timeline), 6 * line));
    m_table->setColumnHidden(ScanModel::Timeline, std::ranges::none_of(hierarchies, &Hierarchy::isTime));
    // A column with one value says nothing that its filter does not.
    m_table->setColumnHidden(ScanModel::Split, m_choices[ScanModel::Split]->count() <= 2);
    showCaption();
}

void ScanView::fillFilters()
{
    for (const auto& [column, choice] : m_choices) {
        QStringList texts;
        for (int row = 0; column != ScanModel::Status && row < m_model.rowCount(); ++row)
            texts << m_model.index(row, column).data().toString();
        texts.removeDuplicates();
        texts.sort(Qt::CaseInsensitive);
        for (const ReviewStatus status :
             {ReviewStatus::Open, ReviewStatus::Confirmed, ReviewStatus::Dismissed}) {
            if (column == ScanModel::Status)
                texts << ScanModel::statusTitle(status);
        }
        const QString chosen = choice->currentText();
        choice->setCurrentIndex(0);
        choice->model()->removeRows(1, choice->count() - 1);
        choice->addItems(texts);
        choice->setCurrentIndex(int(texts.indexOf(chosen)) + 1);
    }
}

void ScanView::showCaption()
{
    if (!m_scan)
        return;
    QStringList sentences{m_scan->summary};
    for (const Note& note : m_scan->notes)
        sentences << note.message;
    QString caption =
        m_filter.rowCount() < m_model.rowCount()
            ? tr("%1 of %2 shown.").arg(formatNumber(m_filter.rowCount()), formatNumber(m_model.rowCount()))
            : tr("Found: %1.").arg(formatNumber(m_model.rowCount()));
    if (!m_scan->notes.empty())
        caption += u' ' + tr("Notes: %1.").arg(formatNumber(double(m_scan->notes.size())));
    m_caption->setText(caption);
    m_caption->setToolTip(plainToolTip(withoutFlags(sentences.join('\n'))));
}

void ScanView::setReviews(const std::vector<Review>& reviews)
{
    const QScopedValueRollback updating(m_updating, true);
    m_model.setReviews(reviews);
    showCaption();
}

void ScanView::setSelectedRow(int row)
{
    const QScopedValueRollback updating(m_updating, true);
    const QModelIndex index = m_filter.mapFromSource(m_model.index(row, ScanModel::Rank));
    if (!index.isValid())
        m_table->clearSelection();
    else if (!m_table->selectionModel()->isSelected(index))
        m_table->setCurrentIndex(index);
}

} // namespace reptile
