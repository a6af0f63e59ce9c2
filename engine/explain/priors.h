#pragma once

#include <cstddef>

// What the robust method believes before it sees the data. docs/method.md tells how these are combined.
namespace reptile::prior
{

// The shares of the kinds of error among all errors. They only weigh the kinds against each other.

/// Lost rows are the commonest fault of a data feed.
constexpr double absentShare = 0.3;
/// A blank, zero, negative or repeated value.
constexpr double oddShare = 0.1;
/// An error that goes on for several periods.
constexpr double lastingShare = 0.2;
/// Rows that share an error across several hierarchies.
constexpr double pocketShare = 0.1;
/// One mistyped record. Few of them move a total enough for a complaint.
constexpr double extremeShare = 0.01;
/// Copies, swaps, broken identities and impossible values.
constexpr double markedShare = 0.1;
/// Errors in the complained quantity itself, as against its factors.
constexpr double ownShare = 0.5;

// When a group counts as wrong.

/// The odds against a complaint being caused by an error in one of the groups on view: many complaints are
/// about real changes.
constexpr double doubt = 1.5;
/// A group that cannot be blamed keeps these odds at most, so that it is still listed by its size.
constexpr double blamelessOdds = 0.001;
/// About one sound group in fifty strays further, so nothing nearer needs its exact chance.
constexpr double notableSurprise = 2.5;
/// No scan has so few groups that a likelier event could be a finding.
constexpr double notableChance = 0.01;
/// The share of a scan's findings that may be chance.
constexpr double falseDiscoveryRate = 0.05;
/// A group that chance would give more often is no finding, however many others there are.
constexpr double mostChanceFindings = 1;
/// Where rows are drawn, a group with fewer is mostly chance.
constexpr double fewestRowsToJudge = 4;
/// With this many periods, a deviation that all of them share is how the data is, and no error.
constexpr unsigned periodsOfAHabit = 3;
/// How many gaps a sound table without any would have had, on average.
constexpr double unseenOddities = 0.01;
/// Fewer groups cannot show how far sound ones stray.
constexpr std::size_t fewestGroups = 5;
/// No sample shows what happens once in a million, so no tails are trusted to be lighter than these.
constexpr double lightestFreedom = 20;

// How errors relate to each other.

/// A group leaves a set when the others achieve all but this share of the gain.
constexpr double dispensableShare = 0.05;
/// A part that holds this much of a deviation is where the error lies.
constexpr double holdingShare = 0.7;
/// One that holds this much is, however large it is.
constexpr double nearlyAllShare = 0.95;
/// The edge of a lasting error also looks like an error of its own. The lasting one explains more, so it wins
/// with this share of the other's score.
constexpr double lastingAdvantage = 0.3;
/// After this many periods a new level is the group's normal one. A scan still reports the jump.
constexpr unsigned longestReach = 60;

} // namespace reptile::prior
