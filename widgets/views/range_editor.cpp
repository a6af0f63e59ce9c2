#include "widgets/views/range_editor.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>

namespace reptile
{

RangeEditor::RangeEditor(QWidget* parent) : QWidget(parent)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    for (const bool isUpper : {false, true}) {
        const Bound bound = m_bounds.emplace_back(Bound{new QComboBox, new QLineEdit});
        bound.comparison->addItem(isUpper ? tr("Up to") : tr("From"),
                                  int(isUpper ? Comparison::AtMost : Comparison::AtLeast));
        bound.comparison->addItem(isUpper ? tr("Below") : tr("Above"),
                                  int(isUpper ? Comparison::Below : Comparison::Above));
        bound.text->setObjectName(isUpper ? "upperBound" : "lowerBound");
        bound.text->setAccessibleName(isUpper ? tr("Upper bound") : tr("Lower bound"));
        bound.comparison->setAccessibleName(bound.text->accessibleName());
        bound.text->setClearButtonEnabled(true);
        grid->addWidget(bound.comparison, int(isUpper), 0);
        grid->addWidget(bound.text, int(isUpper), 1);
        connect(bound.comparison, &QComboBox::activated, this, &RangeEditor::edited);
        connect(bound.text, &QLineEdit::textEdited, this, &RangeEditor::edited);
    }
}

void RangeEditor::setColumn(const ColumnInfo& column, const std::vector<RangeFilter>& ranges)
{
    m_column = column.name;
    for (const Bound& bound : m_bounds) {
        bound.comparison->setCurrentIndex(0);
        bound.text->clear();
        bound.text->setPlaceholderText(column.type == ColumnType::Date ? tr("2024, 2024-03 or 2024-03-31")
                                                                       : QString());
        for (const RangeFilter& range : ranges) {
            if (const int index = bound.comparison->findData(int(range.comparison));
                range.column == m_column && index >= 0) {
                bound.comparison->setCurrentIndex(index);
                bound.text->setText(range.bound);
            }
        }
    }
}

std::vector<RangeFilter> RangeEditor::ranges() const
{
    std::vector<RangeFilter> ranges;
    for (const Bound& bound : m_bounds) {
        if (const QString text = bound.text->text().trimmed(); !text.isEmpty())
            ranges.push_back({m_column, Comparison(bound.comparison->currentData().toInt()), text});
    }
    return ranges;
}

} // namespace reptile
