#include "engine/base/platform.h"

#include "engine/base/terminal.h"

#include <QScopeGuard>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
#include <qt_windows.h>
#else
#include <sys/mman.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>
#endif

#include <array>
#include <cstdint>
#include <cstdio>

namespace reptile
{
namespace
{

enum class Echo { On, Off };

void showPrompt(const QString& text)
{
    const QByteArray bytes = text.toUtf8();
#ifndef Q_OS_WIN
    // With standard error in a file, nobody would see what the program is waiting for.
    if (!isatty(STDERR_FILENO) && write(STDIN_FILENO, bytes.constData(), bytes.size()) == bytes.size())
        return;
#endif
    writeUtf8(stderr, bytes);
}

QString readLine(const QString& prompt, Echo echo, const Job& job)
{
#ifdef Q_OS_WIN
    const HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    DWORD mode = 0;
    if (!GetConsoleMode(input, &mode))
        return {};
    // What was typed ahead is dropped if it could be a password.
    if (echo == Echo::Off)
        FlushConsoleInputBuffer(input);
    const auto endLine = qScopeGuard([] { showPrompt("\n"); });
    showPrompt(prompt);
    // Key by key, because Ctrl+C only cancels the job, and the read of a whole line may go on.
    for (QString line;; job.checkpoint()) {
        INPUT_RECORD event{};
        DWORD count = 0;
        if (WaitForSingleObject(input, 100) == WAIT_TIMEOUT)
            continue;
        if (!ReadConsoleInputW(input, &event, 1, &count))
            return {};
        const QChar key(char16_t(event.Event.KeyEvent.uChar.UnicodeChar));
        if (event.EventType != KEY_EVENT || !event.Event.KeyEvent.bKeyDown || key.isNull())
            continue;
        if (key == u'\r')
            return line;
        const bool erases = key == u'\b';
        if (echo == Echo::On && !(erases && line.isEmpty()))
            showPrompt(erases ? QString("\b \b") : QString(key));
        line = erases ? line.left(line.size() - 1) : line + key;
    }
#else
    termios original{};
    if (tcgetattr(STDIN_FILENO, &original) != 0)
        return {};
    // What was typed ahead has been echoed, and is dropped if it could be a password.
    if (echo == Echo::Off) {
        termios hidden = original;
        hidden.c_lflag &= ~tcflag_t(ECHO);
        tcsetattr(STDIN_FILENO, TCSAFLUSH, &hidden);
    }
    const auto restore = qScopeGuard([&] {
        tcsetattr(STDIN_FILENO, TCSANOW, &original);
        if (echo == Echo::Off)
            showPrompt("\n");
    });
    showPrompt(prompt);
    // Ctrl+C only cancels the job, so a blocking read would go on.
    for (int ready = 0; ready == 0 || (ready < 0 && errno == EINTR); job.checkpoint()) {
        fd_set input;
        FD_ZERO(&input);
        FD_SET(STDIN_FILENO, &input);
        timeval pause{0, 100'000};
        ready = select(STDIN_FILENO + 1, &input, nullptr, nullptr, &pause);
    }
    constexpr std::size_t longestLine = 4096;
    std::array<char, longestLine> line{};
    const ssize_t length = read(STDIN_FILENO, line.data(), line.size());
    return QString::fromLocal8Bit(line.data(), std::max<ssize_t>(length, 0)).section(u'\n', 0, 0);
#endif
}

} // namespace

void preferLargePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t page = std::size_t(2) << 20;
    const std::size_t skipped = (page - reinterpret_cast<std::uintptr_t>(memory) % page) % page;
    if (bytes >= skipped + page)
        madvise(static_cast<char*>(memory) + skipped, (bytes - skipped) / page * page, MADV_HUGEPAGE);
#endif
}

QString readHiddenLine(const QString& prompt, const Job& job)
{
    return readLine(prompt, Echo::Off, job);
}

QString readTypedLine(const QString& prompt, const Job& job)
{
    return readLine(prompt, Echo::On, job);
}

bool writeUtf8(std::FILE* stream, const QByteArray& bytes)
{
#ifdef Q_OS_WIN
    const HANDLE console = GetStdHandle(stream == stderr ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE);
    if (DWORD mode = 0; GetConsoleMode(console, &mode)) {
        const QString text = QString::fromUtf8(bytes);
        DWORD written = 0;
        return WriteConsoleW(console, text.utf16(), DWORD(text.size()), &written, nullptr);
    }
    _setmode(_fileno(stream), _O_BINARY);
#endif
    const auto size = std::size_t(bytes.size());
    return std::fwrite(bytes.constData(), 1, size, stream) == size && std::fflush(stream) == 0;
}

bool hasTerminal()
{
#ifdef Q_OS_WIN
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode);
#else
    const pid_t foreground = tcgetpgrp(STDIN_FILENO);
    return isatty(STDIN_FILENO) && (foreground <= 0 || foreground == getpgrp());
#endif
}

} // namespace reptile
