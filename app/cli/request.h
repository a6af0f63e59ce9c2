#pragma once

#include "engine/base/error.h"
#include "engine/project/analysis.h"

#include <QCommandLineParser>

namespace reptile::cli
{

/// The command line itself is wrong, whatever the data.
class UsageError : public Error
{
public:
    using Error::Error;
};

enum class Command { Inspect, View, Explain, Scan, Records, Sample };

/// A command line, checked and read. Every function throws UsageError for a flag that cannot be read.
class Request
{
public:
    explicit Request(const QStringList& arguments);

    /// The text of --help or --version, when that is all that was asked for.
    QString information() const;
    Command command() const { return m_command; }
    const QStringList& operands() const { return m_operands; }

    bool has(const QString& flag) const { return m_parser.isSet(flag); }
    QString value(const QString& flag) const { return m_parser.value(flag); }
    QStringList values(const QString& flag) const { return m_parser.values(flag); }
    int count(const QString& flag, int fallback, int least = 0) const;
    /// The names in all occurrences of a flag that takes a list.
    QStringList names(const QString& flag) const;

    GroupKey where() const;
    /// The saved analysis or the named data, with the flags applied. Throws Error for an unusable saved file.
    Analysis analysis() const;
    /// The flags applied to the last complaint of the analysis, if it has one.
    Complaint complaint(const Analysis& analysis, const Metric& metric) const;

private:
    void checkCombination() const;
    Analysis savedOrNewAnalysis() const;
    void applyMetric(Metric& metric) const;
    void applyAuxiliaries(std::vector<AuxiliarySpec>& auxiliaries) const;
    void applyModel(Analysis& analysis) const;
    void applyPresentation(Analysis& analysis) const;
    template <typename Enum>
    Enum choice(const QString& flag, const QString& name) const;

    QCommandLineParser m_parser;
    Command m_command = Command::Inspect;
    QStringList m_operands;
};

} // namespace reptile::cli
