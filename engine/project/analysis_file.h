#pragma once

#include "engine/project/analysis.h"

// `.reptile` files, as docs/file-format.md describes them. Every function throws Error when it fails.
namespace reptile
{

inline constexpr int analysisFileVersion = 2;

/// By the suffix `.reptile`.
bool isAnalysisFile(const QString& path);

/// A database's URL as it may be stored and shown.
QString withoutPassword(const QString& databaseUrl);

/// Replaces the file atomically. It reads no source, so it is quick enough for automatic saves, and stores
/// the content hashes that the analysis holds. Pass it through resolved() first, if its data is open.
void saveAnalysis(const Analysis& analysis, const QString& path);
/// The paths in the result are absolute. Sources are not looked at: see checkSources().
Analysis loadAnalysis(const QString& path);

/// The analysis with the hashes that its files have now. Large files are read only once.
Analysis withContentHashes(Analysis analysis, const Job& job = {});

/// A data file or auxiliary file that is not as it was when the analysis was saved.
struct SourceChange {
    enum class Kind { Missing, Changed };
    Kind kind = Kind::Missing;
    QString file;
    QString message;
};

/// Files without a stored hash can only be missing. Large files are read only once.
std::vector<SourceChange> checkSources(const Analysis& analysis, const Job& job = {});

/// The analysis with `oldPath` replaced by `newPath`. Other missing files that moved along are found too.
Analysis relocateSource(Analysis analysis, const QString& oldPath, const QString& newPath);

} // namespace reptile
