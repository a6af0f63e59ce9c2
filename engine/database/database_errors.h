#pragma once

#include "engine/base/error.h"
#include "engine/base/job.h"
#include "engine/database/address.h"

namespace reptile
{

/// The server wants a password, or another one. Ask for it, call rememberPassword() and try again.
class PasswordRefused : public Error
{
public:
    PasswordRefused(const DatabaseAddress& address, bool hadPassword);
};

/// A query has more groups than DatabaseAddress::maxGroups.
class TooManyGroups : public Error
{
public:
    using Error::Error;
};

/// ClickHouse cannot read this table with FINAL.
class FinalRefused : public Error
{
public:
    using Error::Error;
};

/// The work was cancelled here, but the server could not be told to stop its query.
class QueryLeftRunning : public Cancelled
{
public:
    explicit QueryLeftRunning(QString message) : m_message(std::move(message)) {}

    const QString& message() const { return m_message; }

private:
    QString m_message;
};

// `detail` is the text of the server or of the network library.
Error connectionFailed(const DatabaseAddress& address, const QString& detail);
Error certificateRefused(const DatabaseAddress& address, const QString& detail);
Error connectionLost(const DatabaseAddress& address, const QString& detail);
Error queryTimedOut(const DatabaseAddress& address);
/// `reason` is the message of the request to stop.
QString notStoppedMessage(const DatabaseAddress& address, const QString& reason);
Error queryTimedOutAndRuns(const DatabaseAddress& address, const QString& reason);
Error refusedAsReadOnly(const DatabaseAddress& address, const QString& detail);
Error queryRefused(const DatabaseAddress& address, const QString& detail);
Error shardMissing(const DatabaseAddress& address, const QString& detail);
Error unreadableAnswer();
Error answerTooLarge();

} // namespace reptile
