// Explains the sample's complaint with the installed engine: culprit SURVEY.csv RAINFALL.csv
#include <engine/base/error.h>
#include <engine/project/session.h>

#include <QCoreApplication>

#include <iostream>

int main(int argc, char** argv)
{
    using namespace reptile;
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();

    Analysis analysis;
    analysis.source.files = {arguments.value(1)};
    analysis.auxiliaries = {{.file = arguments.value(2)}};
    const Complaint complaint{.where = {{"district", "Ofla"}, {"year", "1986"}},
                              .metric = {Stat::Mean, "severity"},
                              .direction = Direction::TooLow};
    try {
        const Explanation explanation = Session().explain(analysis, complaint);
        const Finding& first = explanation.drills.front().groups.front();
        std::cout << first.key.toStdString() << ": " << first.estimate.observed << ", expected "
                  << first.estimate.expected << '\n';
    } catch (const Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
