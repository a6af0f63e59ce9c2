#pragma once

#include <QStyledItemDelegate>

namespace reptile
{

/// Draws a row of a FindingsModel: its rank, its sentence on up to two lines, and its badges.
class FindingDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
};

} // namespace reptile
