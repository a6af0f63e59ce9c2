#include "widgets/panels/auxiliary_panel.h"

#include "engine/base/number_format.h"
#include "widgets/common/buttons.h"
#include "widgets/common/card.h"
#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QFileInfo>

namespace reptile
{
namespace
{

QString describeJoin(const AuxiliarySpec& spec, const AuxiliaryMatch& match)
{
    QStringList levels;
    for (const AuxiliaryKey& key : match.keys)
        levels << key.level;
    QStringList lines{AuxiliaryPanel::tr("Adds %1, by %2.")
                          .arg(match.measures.join(", "), QLocale().createSeparatedList(levels))};
    const int repeated = int(match.repeatedKeys);
    if (repeated > 0 && spec.repeatedKeys == RepeatedKeys::Mean)
        lines << AuxiliaryPanel::tr("%Ln repeated key(s): values are averaged.", nullptr, repeated);
    else if (repeated > 0)
        lines << AuxiliaryPanel::tr("%Ln repeated key(s): values are added up.", nullptr, repeated);
    return lines.join('\n');
}

} // namespace

QString describeMatchRate(const AuxiliaryMatch& match)
{
    if (!match.problem.isEmpty())
        return match.problem;
    if (match.listsNeighbours)
        return AuxiliaryPanel::tr("Lists neighbours. Use it in a feature with the formula neighbours().");
    // Rounded down, so that 100 % means all.
    const double rate =
        match.groups > 0 ? std::floor(100.0 * double(match.matchedGroups) / double(match.groups)) / 100 : 0;
    return AuxiliaryPanel::tr("%1 matched (%2 of %3 groups).")
        .arg(formatPercent(rate), formatNumber(double(match.matchedGroups)),
             formatNumber(double(match.groups)));
}

AuxiliaryPanel::AuxiliaryPanel(QAction* add, QWidget* parent)
    : QWidget(parent), m_cards(new QVBoxLayout), m_dropZone(new Card), m_hint(mutedLabel())
{
    setObjectName("auxiliaryPanel");
    m_dropZone->setDashed(true);
    m_hint->setAlignment(Qt::AlignCenter);
    auto* zone = new QVBoxLayout(m_dropZone);
    zone->setContentsMargins(8, 8, 8, 4);
    zone->setSpacing(2);
    zone->addWidget(m_hint);
    zone->addWidget(flatButton(add), 0, Qt::AlignHCenter);

    auto* column = new QVBoxLayout(this);
    column->addLayout(m_cards);
    column->addWidget(m_dropZone);
    setTables({}, nullptr);
}

void AuxiliaryPanel::setTables(const std::vector<AuxiliarySpec>& tables,
                               const std::vector<AuxiliaryMatch>* matches)
{
    clearLayout(m_cards);
    for (std::size_t table = 0; table < tables.size(); ++table) {
        const bool isMatched = matches && table < matches->size();
        m_cards->addWidget(tableCard(int(table), tables[table], isMatched ? &(*matches)[table] : nullptr));
    }
    showText(m_hint,
             tables.empty()
                 ? tr("Drop a table that could explain the numbers, such as rainfall, prices or a budget.")
                 : QString());
}

void AuxiliaryPanel::setFilesHovering(bool hovering)
{
    m_dropZone->setTone(hovering ? Tone::Accent : Tone::Plain);
}

QWidget* AuxiliaryPanel::tableCard(int table, const AuxiliarySpec& spec, const AuxiliaryMatch* match)
{
    const QString fileName = QFileInfo(spec.file).fileName();
    auto* name = new ElidedLabel;
    name->setText(fileName);
    QFont bold;
    bold.setBold(true);
    name->setFont(bold);
    QToolButton* edit = iconButton("edit", tr("Change how %1 is joined").arg(fileName));
    QToolButton* remove = iconButton("close", tr("Remove %1").arg(fileName));
    edit->setObjectName("editAuxiliary");
    remove->setObjectName("removeAuxiliary");
    connect(edit, &QToolButton::clicked, this, [this, table] { emit editRequested(table); });
    connect(remove, &QToolButton::clicked, this, [this, table] { emit removeRequested(table); });

    auto* top = new QHBoxLayout;
    top->addWidget(name, 1);
    top->addWidget(edit);
    top->addWidget(remove);
    const bool isUsable = !match || match->problem.isEmpty();
    auto* card = new Card(isUsable ? Tone::Plain : Tone::Problem);
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(8, 3, 3, 8);
    column->setSpacing(1);
    column->addLayout(top);
    column->addWidget(plainLabel(match ? describeMatchRate(*match) : tr("Matching…")));
    if (match && isUsable && !match->listsNeighbours)
        column->addWidget(mutedLabel(describeJoin(spec, *match)));
    return card;
}

} // namespace reptile
