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

/// A GeoJSON file with shapes for the groups of one level.
struct MapSpec {
    QString file = {};
    QString property = {};    ///< To join on. Empty: the one that matches best.
    QString contentHash = {}; ///< Of the file when the analysis was saved.

    bool operator==(const MapSpec&) const = default;
};

/// How a PDF or a web page presents the results.
struct ReportOptions {
    QString title = {}; ///< Empty: the complaint.
    QString author = {};
    bool isBrief = false;     ///< One page.
    QStringList omitted = {}; ///< Of the sections path, map, steps, evidence, records, notes and method.

    bool operator==(const ReportOptions&) const = default;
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
    MapSpec map = {};
    ReportOptions report = {};

    bool operator==(const Analysis&) const = default;
};

} // namespace reptile
