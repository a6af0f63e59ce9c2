#include "app/cli/console.h"

#include "engine/base/error.h"
#include "engine/base/number_format.h"
#include "engine/base/terminal.h"
#include "engine/base/tr.h"

#include <QDeadlineTimer>
#include <QJsonDocument>

#include <csignal>
#include <cstdio>
#include <mutex>

namespace reptile::cli
{
namespace
{

void printBytes(const QByteArray& bytes)
{
    if (!writeUtf8(stdout, bytes))
        throw Error(Tr::tr("Cannot write to standard output. Check that its target has free space."));
}

void printProgress(const QString& stage, double fraction)
{
    constexpr int interval = 2000;
    static std::mutex mutex;
    static QDeadlineTimer nextLine(interval);
    const std::scoped_lock lock(mutex);
    if (!nextLine.hasExpired())
        return;
    nextLine.setRemainingTime(interval);
    writeUtf8(
        stderr,
        (printable(stage) + (fraction < 0 ? QString() : ' ' + formatPercent(fraction)) + '\n').toUtf8());
}

void cancelOnInterrupt(const Job& job)
{
    static Job interrupted;
    interrupted = job;
    std::signal(SIGINT, [](int) {
        std::signal(SIGINT, SIG_DFL);
        interrupted.cancel();
    });
}

qsizetype terminalWidth(const QString& text)
{
    qsizetype width = 0;
    for (const char32_t character : text.toUcs4()) {
        const QChar::Script script = QChar::script(character);
        const bool isWide = script == QChar::Script_Han || script == QChar::Script_Hangul ||
                            script == QChar::Script_Hiragana || script == QChar::Script_Katakana;
        width += QChar::category(character) == QChar::Mark_NonSpacing ? 0 : isWide ? 2 : 1;
    }
    return width;
}

} // namespace

void print(const QString& text)
{
    printBytes(text.toUtf8());
}

void print(const QJsonObject& json)
{
    printBytes(QJsonDocument(json).toJson());
}

void printError(const QString& message)
{
    writeUtf8(stderr, "reptile-cli: " + printable(message).toUtf8() + '\n');
}

Console::Console(bool quiet) : m_quiet(quiet), m_job(quiet ? Job() : Job(printProgress))
{
    cancelOnInterrupt(m_job);
}

void Console::warn(const std::vector<Note>& notes) const
{
    for (const Note& note : notes)
        inform(Tr::tr("Warning: %1").arg(note.message));
}

void Console::inform(const QString& message) const
{
    if (!m_quiet)
        writeUtf8(stderr, printable(message).toUtf8() + '\n');
}

QString printable(const QString& text)
{
    QString shown = text;
    for (QChar& character : shown) {
        if (character.category() == QChar::Other_Control)
            character = character.isSpace() ? QChar(u' ') : QChar(QChar::ReplacementCharacter);
    }
    return shown;
}

TextTable::TextTable(const QStringList& header, qsizetype firstNumber) : m_firstNumber(firstNumber)
{
    addRow(header);
}

void TextTable::addRow(const QStringList& cells)
{
    QStringList& row = m_rows.emplace_back();
    for (const QString& cell : cells)
        row << printable(cell);
}

QString TextTable::toString(const QString& indent) const
{
    QList<qsizetype> widths;
    for (const QStringList& row : m_rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], terminalWidth(row[column]));
    }
    QString text;
    for (const QStringList& row : m_rows) {
        text += indent;
        for (qsizetype column = 0; column < row.size(); ++column) {
            const QString padding(widths[column] - terminalWidth(row[column]), u' ');
            text += (column >= m_firstNumber ? padding + row[column] : row[column] + padding) + "  ";
        }
        while (text.endsWith(u' '))
            text.chop(1);
        text += '\n';
    }
    return text;
}

} // namespace reptile::cli
