// A repair model as docs/features.md describes it: own_model FOLDER
#include <engine/explain/repair_model.h>
#include <engine/project/sample.h>
#include <engine/project/session.h>

#include <iostream>

using namespace reptile;

struct SameEverywhere : RepairModel {
    std::vector<double> expected(const Cube& groups, const Metric&, const Job&) const override
    {
        return std::vector<double>(groups.groups.size(), 7.25);
    }
};

int main(int, char** argv)
{
    const Sample sample = writeSample(argv[1]);
    Session session;
    session.setRepairModel(std::make_shared<SameEverywhere>());
    std::cout
        << session.explain(sample.analysis, sample.complaint).drills.front().groups.front().estimate.expected;
}
