#pragma once

#include "engine/project/analysis.h"

// What opening an analysis would reach, worked out from its text alone: nothing here touches a file or a
// server.
namespace reptile
{

/// A database server or a network share. Either is sent the user's credentials on first contact.
struct Remote {
    QString host;
    /// A sentence with the host and the user, in which no text from the file can pass for Reptile's own.
    QString description;
    /// What an answer is remembered under. It changes with all that decides who could read the password.
    QString identity;

    bool operator==(const Remote&) const = default;
};

/// Each once. A share on the host of `analysisPath` is left out, because the analysis came from there.
std::vector<Remote> remotesOf(const Analysis& analysis, const QString& analysisPath = {});

/// The host in //host/share and in Windows' other spellings of it, on every system. Empty for a local path.
QString networkHostOf(const QString& path);

/// The data files, the auxiliary files, and the certificate file of the database.
QStringList filesReadBy(const Analysis& analysis);

} // namespace reptile
