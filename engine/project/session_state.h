#pragma once

#include "engine/base/tr.h"
#include "engine/explain/study.h"
#include "engine/import/import_guesses.h"
#include "engine/project/derived_source.h"
#include "engine/project/session.h"

#include <map>

// What a session remembers, and how it opens an analysis from that.
namespace reptile
{

struct MapJoin;

/// What a call names besides its analysis.
struct Named {
    GroupKey where = {};
    QStringList levels = {};
    std::optional<Metric> metric = {};
    bool isOneGroup = false;
};

/// Turns the failure of an allocation into a message, once the work's memory has been released.
template <typename Work>
auto withinMemory(Cache& cache, const Work& work)
{
    try {
        return work();
    } catch (const std::bad_alloc&) {
        cache.clear();
        throw Error(
            Tr::tr("There is not enough memory for this view. Filter the data, or choose coarser levels."));
    }
}

struct Session::State {
    /// A source's rows as they were read once. The number tells them from those of any other reading.
    struct Loaded {
        QByteArray identity;
        std::shared_ptr<const Source> rows;
        quint64 number = 0;
        quint64 reloads = 0;
        KeySpellings spellings = {};
        std::optional<SettledImport> settled = {};
    };

    /// An analysis with its data.
    struct Opened {
        Analysis analysis;
        CubeStore store;
        Overview overview;
        KeySpellings spellings;
        std::vector<KeyMerge> merges;

        GroupKey spelled(const GroupKey& where) const;
        Complaint spelled(Complaint complaint) const;
        bool has(const Named& named, const Job& job) const;
    };

    explicit State(std::size_t cacheBytes) : cache(cacheBytes) {}

    Loaded load(const DataSource& source, const Loaded& known, const Job& job);
    DerivedSource derive(const Loaded& loaded, const Analysis& analysis, const Job& job);
    Opened openInto(Loaded& slot, Analysis analysis, const Job& job);

    /// The analysis as release 04eff6f read it, if it has all that is named then. A saved analysis has its
    /// own reading, and no other.
    std::optional<Opened> openUnguessed(const Analysis& analysis, const Named& named, const Job& job);
    Opened open(const Analysis& analysis, const Job& job);

    /// Calls `question(opened)`, on the reading that has what is named.
    template <typename Question>
    auto answer(const Analysis& analysis, const Named& named, const Job& job, const Question& question)
    {
        return withinMemory(cache, [&] {
            const Opened opened = open(analysis, job);
            try {
                return question(opened);
            } catch (const Error&) {
                if (const auto earlier =
                        opened.has(named, job) ? std::nullopt : openUnguessed(analysis, named, job))
                    return question(*earlier);
                throw;
            }
        });
    }

    const Loaded& auxiliaryRows(const AuxiliarySpec& spec, const Job& job);
    static QStringList levelsOf(const Overview& overview);
    QByteArray joinKey(const AuxiliarySpec& spec, const Opened& opened, const Job& job);
    AuxiliaryPointer join(const AuxiliarySpec& spec, const Opened& opened, const Job& job);
    QByteArray mapKey(const char* kind, const Opened& opened) const;
    std::shared_ptr<const MapJoin> mapJoin(const Opened& opened, const Job& job);

    /// Null unless one of the formulas asks for neighbours that no table lists, and the map knows them.
    AuxiliaryPointer neighboursOnMap(const Opened& opened, const std::vector<AuxiliaryPointer>& tables,
                                     QString formulas, const Job& job);

    /// `previewed` is a formula that is not in the analysis yet.
    Study study(const Analysis& analysis, const Opened& opened, const Job& job,
                const QString& previewed = {});

    /// Calls `question(study, opened)`.
    template <typename Question>
    auto ask(const Analysis& analysis, const Named& named, const Job& job, const Question& question)
    {
        return answer(analysis, named, job, [&](const Opened& opened) {
            return question(study(opened.analysis, opened, job), opened);
        });
    }

    Cache cache;
    Loaded data;
    Loaded unguessed; ///< The same data, once a call has needed it without guesses.
    DerivedSource derived;
    std::map<QString, Loaded> auxiliaries;
    std::shared_ptr<const RepairModel> repairModel;
    quint64 readings = 0;
    quint64 reloads = 0;
    quint64 repairModels = 0;
};

} // namespace reptile
