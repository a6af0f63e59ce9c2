#pragma once

#include "engine/base/error.h"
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

// `detail` is the text of the server or of the network library.
Error connectionFailed(const DatabaseAddress& address, const QString& detail);
Error certificateRefused(const DatabaseAddress& address, const QString& detail);
Error connectionLost(const DatabaseAddress& address, const QString& detail);
Error queryTimedOut(const DatabaseAddress& address);
Error queryRefused(const DatabaseAddress& address, const QString& detail);
Error shardMissing(const DatabaseAddress& address, const QString& detail);
Error unreadableAnswer();
Error answerTooLarge();

} // namespace reptile
