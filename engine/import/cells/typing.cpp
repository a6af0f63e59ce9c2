#include "engine/import/cells/typing.h"

#include "engine/base/number_format.h"
#include "engine/base/parallel.h"
#include "engine/base/tr.h"
#include "engine/import/bytes/dictionary.h"
#include "engine/import/bytes/encoding.h"
#include "engine/import/cells/cell_text.h"
#include "engine/import/cells/conventions.h"
#include "engine/import/cells/date_parser.h"
#include "engine/import/cells/number_parser.h"
#include "engine/import/cells/respelling.h"
#include "engine/import/notes.h"
#include "engine/table/keys.h"

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

/// A note whose lines are yet to be looked up.
struct PendingNote {
    Note note;
    RowSample rows = {};
};

std::string cleanText(std::string_view cell)
{
    cell = trimmed(cell);
    return isAscii(cell) ? std::string(cell)
                         : toQString(cell).normalized(QString::NormalizationForm_C).toStdString();
}

class ColumnCleaner
{
public:
    ColumnCleaner(Column& column, const ColumnSurvey& survey, Convention convention,
                  const ImportOptions& options, const Job& job)
        : m_column(column), m_survey(survey), m_convention(convention), m_options(options), m_job(job)
    {
    }

    std::vector<PendingNote> run()
    {
        if (m_column.isCoded)
            m_column.type = m_survey.type;
        if (m_column.type == ColumnType::Text)
            cleanTexts();
        else if (m_column.type == ColumnType::Number)
            cleanNumbers();
        else
            cleanDates();
        if (!m_marks.isEmpty())
            note("missing-values",
                 Tr::tr("In “%1”, these cells were read as missing values: %2.")
                     .arg(m_column.name, quotedList(m_marks)),
                 m_markedRows);
        return std::move(m_notes);
    }

private:
    bool isUsed(Code code) const { return !m_column.isCoded || m_survey.counts[code] > 0; }

    void note(const char* kind, const QString& message, const RowSample& rows = {})
    {
        m_notes.push_back({{kind, message, {}, {m_column.name}}, rows});
    }

    /// Replaces each key with `clean(code, trimmed key, next unused code)`, and merges those that become
    /// equal.
    template <typename Clean>
    void rekey(const Clean& clean)
    {
        Dictionary dictionary;
        std::vector<Code> translation(m_column.keys.size());
        std::vector<bool> isMark(translation.size());
        bool isIdentity = true;
        for (Code code = 1; code < translation.size(); ++code) {
            m_job.checkpoint();
            const std::string_view cell = trimmed(m_column.keys[code]);
            if (!isUsed(code) || cell.empty() || isChosenMissing(cell, m_options)) {
                translation[code] = blankCode;
            } else if (m_column.type != ColumnType::Text && !isDigit(cell.back()) && isMissingMark(cell)) {
                isMark[code] = true;
                m_marks << toQString(cell);
            } else {
                translation[code] = dictionary.encode(clean(code, cell, Code(dictionary.size())));
            }
            isIdentity &= translation[code] == code;
        }
        m_markedRows = rowsWithKeys(m_column, isMark);
        m_column.keys = std::move(dictionary).takeKeys();
        if (isIdentity)
            return;
        m_column.codes.translate(translation);
        for (double& cell : m_column.cells)
            cell = std::isnan(cell) ? boxCode(translation[unboxCode(cell)]) : cell;
    }

    bool isBetterSpelling(Code code, Code other) const
    {
        if (m_survey.counts[code] != m_survey.counts[other])
            return m_survey.counts[code] > m_survey.counts[other];
        const auto plainness = [](const QString& key) {
            return std::pair(key == key.normalized(QString::NormalizationForm_KC),
                             !key.isUpper() && !key.isLower());
        };
        return plainness(m_column.keys.text(code)) > plainness(m_column.keys.text(other));
    }

    /// For each code, the most common of the spellings that fold alike.
    std::vector<Code> usualSpellings() const
    {
        Dictionary folded;
        std::vector<Code> spelling(m_column.keys.size());
        std::vector<Code> usual{blankCode};
        for (Code code = 1; code < spelling.size(); ++code) {
            m_job.checkpoint();
            const Code group = spelling[code] = folded.encode(foldedText(trimmed(m_column.keys[code])));
            if (group == usual.size())
                usual.push_back(code);
            else if (group != blankCode && isBetterSpelling(code, usual[group]))
                usual[group] = code;
        }
        for (Code& code : spelling)
            code = usual[code];
        return spelling;
    }

    void cleanTexts()
    {
        if (m_survey.isMostlyNumbers)
            note(
                "mixed-column",
                Tr::tr(
                    "“%1” was read as text, because it mixes numbers with other cells or units. To use it as a measure, set its type to number (--column-type).")
                    .arg(m_column.name));
        if (m_options.keepSpellings)
            return rekey([this](Code code, std::string_view, Code) { return m_column.keys[code]; });

        const std::vector<Code> usual = usualSpellings();
        std::vector<bool> isVariant(usual.size());
        Code example = blankCode;
        for (auto code = Code(usual.size() - 1); code > blankCode; --code) {
            isVariant[code] = usual[code] != code && usual[code] != blankCode && isUsed(code);
            example = isVariant[code] ? code : example;
        }
        if (example != blankCode) {
            const RowSample rows = rowsWithKeys(m_column, isVariant);
            note(
                "merged-spellings",
                Tr::tr(
                    "In “%1”, %n row(s) were joined to a group whose key differs only in case, spaces or Unicode form, such as %2 to %3. They can be kept apart (--keep-spellings).",
                    nullptr, rows.n())
                    .arg(m_column.name, quotedList({m_column.keys.text(example)}),
                         quotedList({m_column.keys.text(usual[example])})),
                rows);
        }
        rekey([&](Code code, std::string_view, Code) { return cleanText(m_column.keys[usual[code]]); });
    }

    void cleanNumbers()
    {
        std::vector<double> values;
        const char mark = m_convention.decimalMark;
        std::vector<double> missingValues; // The mark -999 also stands for -999.0.
        for (const QString& missing : m_options.missingMarks) {
            if (const std::optional<ParsedNumber> number = parseNumber(missing.toStdString(), mark))
                missingValues.push_back(number->value);
        }
        rekey([&](Code, std::string_view cell, Code next) {
            double value = undefined;
            for (const char tried : {mark, mark == '.' ? ',' : '.'}) {
                if (m_column.isCoded && std::isnan(value))
                    value = parseNumber(cell, tried).value_or(ParsedNumber{undefined}).value;
            }
            if (std::ranges::count(missingValues, value) > 0)
                return std::string();
            // If the key turns out to be known, the next new one overwrites this.
            values.resize(next + 1, undefined);
            values[next] = value;
            return std::isnan(value) ? cleanText(cell) : numberKey(value);
        });
        values.resize(m_column.keys.size(), undefined);
        if (m_column.isCoded)
            m_column.keyValues = std::move(values);

        QStringList units;
        for (const auto& [unit, rows] : m_survey.units)
            units << toQString(unit);
        if (!units.isEmpty())
            m_notes.push_back({unitNote(m_column.name, units)});
    }

    std::optional<ParsedDate> dateOf(std::string_view cell) const
    {
        const std::optional<ParsedNumber> number =
            m_survey.hasNumericDates ? parseNumber(cell, '.') : std::nullopt;
        std::optional<ParsedDate> date =
            number ? dateFromNumber(number->value) : parseDate(cell, m_convention.dateOrder);
        if (date && date->hasShortYear)
            date->year = yearOfTwoDigits(date->year % 100, m_convention.firstYear);
        return date;
    }

    void cleanDates()
    {
        // Midnight with an offset stands for a day, which must not slip to the one before.
        const bool usesUtc = m_survey.hasTimes && !m_options.ignoreTimeZones;
        const bool keepsTimes = m_options.keepTimes && (m_survey.hasTimes || m_survey.hasNumericDates);
        bool hasOffsets = false;
        QStringList unsure;
        rekey([&](Code, std::string_view cell, Code) {
            const std::optional<ParsedDate> date = dateOf(cell);
            if (!date)
                return cleanText(cell);
            std::string key = dateKey(usesUtc ? inUtc(*date) : *date, keepsTimes);
            hasOffsets |= usesUtc && date->offsetMinutes != 0;
            if (unsure.isEmpty() && (date->hasShortYear || m_survey.hasNumericDates))
                unsure << toQString(cell) << toQString(key);
            return key;
        });
        if (!unsure.isEmpty())
            note("date-format", Tr::tr("In “%1”, “%2” was read as the date %3, and the other cells likewise.")
                                    .arg(m_column.name, unsure[0], unsure[1]));
        if (m_survey.hasTimes && !keepsTimes)
            note("times", Tr::tr("“%1” is grouped by day. The time of day can be kept (--keep-times).")
                              .arg(m_column.name));
        if (hasOffsets)
            note(
                "time-zones",
                Tr::tr(
                    "The times in “%1” were converted to UTC. They can be taken as written (--ignore-time-zones).")
                    .arg(m_column.name));
    }

    Column& m_column;
    const ColumnSurvey& m_survey;
    Convention m_convention;
    const ImportOptions& m_options;
    const Job& m_job;
    std::vector<PendingNote> m_notes;
    QStringList m_marks;
    RowSample m_markedRows;
};

} // namespace

void assignTypes(Table& table, const ImportOptions& options, ImportGuesses& guesses, const Job& job)
{
    respellColumns(table, options, guesses, job);
    std::vector<ColumnSurvey> surveys(table.columns.size());
    parallelFor(surveys.size(), [&](std::size_t index) {
        if (table.columns[index].isCoded)
            surveys[index] = surveyColumn(table.columns[index], options, job);
    });
    const std::vector<Convention> conventions = settleConventions(table, surveys, options, guesses, job);

    std::vector<std::vector<PendingNote>> notes(surveys.size());
    parallelFor(surveys.size(), [&](std::size_t index) {
        notes[index] =
            ColumnCleaner(table.columns[index], surveys[index], conventions[index], options, job).run();
    });
    for (const std::vector<PendingNote>& ofColumn : notes) {
        for (const auto& [note, rows] : ofColumn)
            addRowNote(table, note.kind, note.message, rows, note.columns);
    }
}

Note unitNote(const QString& column, const QStringList& units)
{
    if (units.size() > 1)
        return {"mixed-units",
                Tr::tr("“%1” mixes the units %2. Its numbers were read as written, without conversion.")
                    .arg(column, quotedList(units)),
                {},
                {column}};
    if (units.first() == "%")
        return {"percent", Tr::tr("“%1” holds percentages: 15% was read as 15.").arg(column), {}, {column}};
    return {"units",
            Tr::tr("The numbers in “%1” were read without their unit, %2.").arg(column, quotedList(units)),
            {},
            {column}};
}

} // namespace reptile
