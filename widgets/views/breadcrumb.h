#pragma once

#include <QWidget>

class QHBoxLayout;

namespace reptile
{

/// The way from all data down to the group in view. Each step leads back.
class Breadcrumb : public QWidget
{
    Q_OBJECT

public:
    struct Crumb {
        QString text;
        QString toolTip;

        bool operator==(const Crumb&) const = default;
    };

    explicit Breadcrumb(QWidget* parent = nullptr);

    void setCrumbs(const std::vector<Crumb>& crumbs);
    const std::vector<Crumb>& crumbs() const { return m_crumbs; }

signals:
    void chosen(int crumb);

protected:
    void resizeEvent(QResizeEvent*) override { fit(); }

private:
    void fit();

    QHBoxLayout* m_row;
    std::vector<Crumb> m_crumbs;
};

} // namespace reptile
