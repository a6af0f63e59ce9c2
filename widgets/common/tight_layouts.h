#pragma once

#include <QBoxLayout>

// Layouts for small screens. With enough room, each is an ordinary row or column.
namespace reptile
{

/// Whether the widget's window has too little height for a card above a chart above the tabs.
bool isLow(const QWidget& widget);

/// With wrapped text in it, a scroll area would give its content the height that it likes, not the least.
class TightColumn : public QVBoxLayout
{
public:
    using QVBoxLayout::QVBoxLayout;

    bool hasHeightForWidth() const override { return false; }
};

/// Carries on in further lines.
class WrappingRow : public QHBoxLayout
{
public:
    using QHBoxLayout::QHBoxLayout;

    QSize minimumSize() const override;
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    int minimumHeightForWidth(int width) const override { return heightForWidth(width); }
    QSize maximumSize() const override { return {QLAYOUTSIZE_MAX, QLAYOUTSIZE_MAX}; }
    void setGeometry(const QRect& rect) override;

private:
    /// One for each item, from the row's corner.
    std::vector<QRect> placesWithin(int width) const;
};

/// Takes its last items down to their least width first, so that the others stay whole.
class ShrinkingRow : public QHBoxLayout
{
public:
    using QHBoxLayout::QHBoxLayout;

    void setGeometry(const QRect& rect) override;
};

} // namespace reptile
