#include "widgets/views/period_choice.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace reptile
{

PeriodChoice::PeriodChoice(const QString& name, QWidget* parent) : QWidget(parent), m_choice(new QComboBox)
{
    auto* caption = new QLabel(tr("Periods"));
    caption->setBuddy(m_choice);
    m_choice->setObjectName(name);
    m_choice->setAccessibleName(caption->text());
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_choice->setMaximumWidth(200);
    connect(m_choice, &QComboBox::activated, this, [this](int index) { emit chosen(m_levels.value(index)); });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 2, 4, 2);
    row->addWidget(caption);
    row->addWidget(m_choice);
    row->addStretch();
    hide();
}

void PeriodChoice::setLevels(const QStringList& levels, const QString& current)
{
    if (std::exchange(m_levels, levels) != levels) {
        const std::map<QString, QString> parts{{"year", tr("Years")},
                                               {"quarter", tr("Quarters")},
                                               {"month", tr("Months")},
                                               {"week", tr("Weeks")}};
        m_choice->clear();
        for (const QString& level : levels) {
            const auto part = parts.find(level.section(u'.', -1));
            const bool isWholeDate = levels.first().startsWith(level + u'.');
            m_choice->addItem(part != parts.end() ? part->second : isWholeDate ? tr("Days") : level);
        }
    }
    m_choice->setCurrentIndex(int(levels.indexOf(current)));
    setVisible(levels.size() > 1);
}

} // namespace reptile
