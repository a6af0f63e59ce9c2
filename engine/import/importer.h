#pragma once

#include "engine/base/error.h"
#include "engine/base/job.h"
#include "engine/import/import_guesses.h"
#include "engine/table/table.h"

namespace reptile
{

/// Import stopped because the file can be read in two ways. One field of ImportOptions settles it.
class ImportQuestion : public Error
{
public:
    enum class Topic { DateOrder, DecimalMark };

    ImportQuestion(Topic topic, const QString& message) : Error(message), m_topic(topic) {}
    Topic topic() const { return m_topic; }

private:
    Topic m_topic;
};

/// Reads delimited text, gzip or .xlsx files with the same columns into one table, and detects its
/// hierarchies and measures. Whatever was guessed, left out or found odd is a note in the schema.
/// Throws Error when the files cannot be used, also for lack of memory.
std::shared_ptr<const Table> importFiles(const QStringList& files, const ImportOptions& options = {},
                                         const Job& job = {});

/// The same, and says what was guessed. `guesses` is filled in as far as import gets, also when it throws.
std::shared_ptr<const Table> importFiles(const QStringList& files, const ImportOptions& options,
                                         ImportGuesses& guesses, const Job& job);

} // namespace reptile
