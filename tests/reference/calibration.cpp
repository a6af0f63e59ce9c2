#include "tests/reference/calibration.h"

#include "engine/project/session.h"

#include <algorithm>

namespace reptile::reference
{

Calibration calibrationOn(const PanelShape& shape, Stat stat, unsigned panels)
{
    Calibration counts;
    double groups = 0;
    double complaints = 0;
    for (unsigned seed = 1; seed <= panels; ++seed) {
        Panel panel(shape, seed);
        Analysis analysis = panel.analysis();
        if (shape.rainEffect != 0)
            analysis.auxiliaries = {panel.rainfall()};
        Session session;
        for (int cluster = 0; cluster < shape.districts * shape.years; ++cluster) {
            for (const Direction direction : {Direction::TooHigh, Direction::TooLow}) {
                const Complaint complaint{Panel::where(cluster / shape.years, 2001 + cluster % shape.years),
                                          {stat, "value", stat == Stat::Ratio ? "staff" : ""},
                                          direction};
                const Drill drill = session.explain(analysis, complaint, {0}).drills.front();
                for (const Finding& group : drill.groups)
                    counts.coverage += group.estimate.low <= group.estimate.observed &&
                                               group.estimate.observed <= group.estimate.high
                                           ? 1
                                           : 0;
                groups += double(drill.groups.size());
                counts.falseAlarms += std::ranges::any_of(drill.groups, &Finding::suspicious) ? 1 : 0;
                ++complaints;
            }
        }
    }
    return {counts.coverage / groups, counts.falseAlarms / complaints};
}

} // namespace reptile::reference
