#pragma once

#include "engine/project/analysis.h"

#include <QTemporaryDir>

#include <functional>

namespace reptile::reference
{

struct PanelShape {
    int districts = 6;
    int villages = 10; ///< In each district.
    int years = 12;
    int rows = 12; ///< Of a typical village in one year; with 1, every village has exactly one.
    /// Villages differ in size by orders of magnitude, and their noise grows with it.
    bool isSkewed = false;
    /// How much each year's rainfall, which the auxiliary table knows, moves a village.
    double rainEffect = 0;
};

/// Generated reports by district, village and year, into which errors can be put. Districts are D0, D1 and so
/// on, their villages V0-0, V0-1, and years start at 2001.
class Panel
{
public:
    struct Report {
        int district;
        int village;
        int year;
        double value;
        double staff;
    };
    using Selector = std::function<bool(const Report&)>;

    Panel(const PanelShape& shape, unsigned seed);

    static Selector village(int district, int village, int firstYear, int lastYear = 0);
    static GroupKey where(int district, int year);

    void change(const Selector& selects, const std::function<double(double)>& changed);
    void shift(const Selector& selects, double by);
    void scale(const Selector& selects, double factor);
    /// Drops selected rows, or repeats them, until there are `share` times as many.
    void resize(const Selector& selects, double share);

    /// Writes the reports into a new file. The metric is the mean of `value`.
    Analysis analysis();
    AuxiliarySpec rainfall() const;
    /// A table of what each village's `plan` is in each year: its mean without noise.
    AuxiliarySpec plans() const;
    QString write(const QString& name, const QByteArray& content) const;

    std::vector<Report> reports;

private:
    QTemporaryDir m_folder;
    QByteArray m_rainfall = "village,year,rainfall\n";
    QByteArray m_plans = "village,year,plan\n";
    int m_files = 0;
};

} // namespace reptile::reference
