#pragma once

#include "engine/derive/derivation_specs.h"
#include "engine/table/schema.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace reptile
{

/// The lower and the upper bound of one column. Either may be left empty.
class RangeEditor : public QWidget
{
    Q_OBJECT

public:
    explicit RangeEditor(QWidget* parent = nullptr);

    /// Shows those of the ranges that are about this column.
    void setColumn(const ColumnInfo& column, const std::vector<RangeFilter>& ranges);
    std::vector<RangeFilter> ranges() const;

signals:
    void edited();

private:
    struct Bound {
        QComboBox* comparison;
        QLineEdit* text;
    };

    QString m_column;
    std::vector<Bound> m_bounds;
};

} // namespace reptile
