#include "widgets/views/finding_delegate.h"

#include "widgets/common/theme.h"
#include "widgets/models/findings_model.h"

#include <QPainter>
#include <QTextLayout>

namespace reptile
{
namespace
{

constexpr int findingPadding = 6;

struct Badge {
    QString text;
    Tone tone = Tone::Plain;
};

std::vector<Badge> badgesOf(const QModelIndex& index)
{
    std::vector<Badge> badges;
    const auto status = ReviewStatus(index.data(FindingsModel::StatusRole).toInt());
    if (status == ReviewStatus::Confirmed)
        badges.push_back({FindingDelegate::tr("Confirmed"), Tone::Problem});
    else if (status == ReviewStatus::Dismissed)
        badges.push_back({FindingDelegate::tr("Dismissed"), Tone::Plain});
    else if (index.data(FindingsModel::InSetRole).toBool())
        badges.push_back({FindingDelegate::tr("Joint suspect"), Tone::Suspect});
    else if (index.data(FindingsModel::SuspectRole).toBool())
        badges.push_back({FindingDelegate::tr("Suspect"), Tone::Suspect});
    if (index.data(FindingsModel::RepairedRole).toBool())
        badges.push_back({FindingDelegate::tr("What-if"), Tone::Accent});
    if (!index.data(FindingsModel::NoteRole).toString().isEmpty())
        badges.push_back({FindingDelegate::tr("Note"), Tone::Plain});
    return badges;
}

/// From right to left. Returns the left edge of the last one.
int drawBadges(QPainter& painter, const QStyleOptionViewItem& option, const QRect& area,
               const QModelIndex& index)
{
    int right = area.right();
    for (const Badge& badge : badgesOf(index)) {
        QRectF pill(0, 0, option.fontMetrics.horizontalAdvance(badge.text) + 16,
                    option.fontMetrics.height() + 4);
        pill.moveCenter(area.center());
        pill.moveRight(right);
        painter.setPen(toneColour(badge.tone, option.palette));
        painter.setBrush(toneSurface(badge.tone, option.palette));
        painter.drawRoundedRect(pill.translated(0.5, 0.5), pill.height() / 2, pill.height() / 2);
        painter.drawText(pill, Qt::AlignCenter, badge.text);
        right = int(pill.left()) - findingPadding;
    }
    return right;
}

QString onTwoLines(const QString& text, const QStyleOptionViewItem& option, int width)
{
    QTextLayout layout(text, option.font);
    layout.beginLayout();
    QTextLine first = layout.createLine();
    first.setLineWidth(width);
    const int length = first.textLength();
    layout.endLayout();
    if (length >= text.size())
        return option.fontMetrics.elidedText(text, Qt::ElideRight, width);
    return text.left(length) + '\n' + option.fontMetrics.elidedText(text.mid(length), Qt::ElideRight, width);
}

} // namespace

QSize FindingDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const
{
    return {100, 2 * option.fontMetrics.lineSpacing() + 2 * findingPadding};
}

void FindingDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                            const QModelIndex& index) const
{
    painter->save();
    const QRect row = option.rect;
    if (option.state & QStyle::State_Selected) {
        painter->fillRect(row, toneSurface(Tone::Accent, option.palette));
        painter->fillRect(row.left(), row.top(), option.state & QStyle::State_HasFocus ? 5 : 3, row.height(),
                          toneColour(Tone::Accent, option.palette));
    }
    painter->fillRect(row.left(), row.bottom(), row.width(), 1, option.palette.window());
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setFont(option.font);

    QRect area = row.adjusted(findingPadding, 0, -findingPadding - 2, 0);
    const QString lastRank = QString::number(std::max(10, index.model()->rowCount()));
    const int rankWidth = option.fontMetrics.horizontalAdvance(lastRank) + findingPadding;
    const QColor muted = option.palette.color(QPalette::PlaceholderText);
    painter->setPen(muted);
    painter->drawText(QRect(area.topLeft(), QSize(rankWidth, area.height())), Qt::AlignCenter,
                      QString::number(index.row() + 1));

    area.setLeft(area.left() + rankWidth + findingPadding);
    area.setRight(drawBadges(*painter, option, area, index));
    const bool dismissed =
        ReviewStatus(index.data(FindingsModel::StatusRole).toInt()) == ReviewStatus::Dismissed;
    painter->setPen(dismissed ? muted : option.palette.color(QPalette::Text));
    painter->drawText(area, Qt::AlignVCenter,
                      onTwoLines(index.data().toString().replace('\n', ' '), option, area.width()));
    painter->restore();
}

} // namespace reptile
