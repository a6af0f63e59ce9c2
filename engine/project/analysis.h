#pragma once

#include "engine/derive/derivation_specs.h"
#include "engine/explain/complaint.h"
#include "engine/features/feature_specs.h"
#include "engine/model/model_options.h"

namespace reptile
{

/// Where the rows are: in files, which are appended, or in a database table.
struct DataSource {
    QStringList files;
    ImportOptions import = {};
    QStringList contentHashes = {}; ///< Of each file when the analysis was saved.
    QString database = {};          ///< A URL without a password.
    QString table = {};

    bool operator==(const DataSource&) const = default;
};

enum class ReviewStatus { Open, Confirmed, Dismissed };

/// The analyst's judgement of a finding.
struct Review {
    GroupKey where;
    Metric metric;
    ReviewStatus status = ReviewStatus::Open;
    QString note = {};

    bool operator==(const Review&) const = default;
};

/// A what-if: every aggregate is computed as if this group had these statistics. The source is not changed.
struct Repair {
    GroupKey where;
    Metric metric;
    Statistics statistics; ///< Finding::repaired.

    bool operator==(const Repair&) const = default;
};

/// All that the user has chosen. The window and the command line build it, files save it, undo restores it.
struct Analysis {
    DataSource source;
    std::vector<Hierarchy> hierarchies = {}; ///< Empty: as detected.
    Metric metric = {};                      ///< Without a measure: see Overview::metric.
    std::vector<Filter> filters = {};
    std::vector<AuxiliarySpec> auxiliaries = {};
    std::vector<CustomFeature> features = {};
    ModelOptions options = {};
    std::vector<Complaint> trail = {}; ///< Each complaint led to the next; the last is the current one.
    std::vector<Review> reviews = {};
    std::vector<Repair> repairs = {};
    QString notes = {};
    std::vector<ComputedColumn> columns = {};
    std::vector<RangeFilter> ranges = {}; ///< A row must pass these and `filters`.
    std::vector<KeyMerge> merges = {};

    bool operator==(const Analysis&) const = default;
};

} // namespace reptile
