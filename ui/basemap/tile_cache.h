#pragma once

#include <QString>

class QAbstractNetworkCache;

// The tiles that servers have sent, on disk.

namespace leeward::ui {

inline constexpr qint64 tileCacheMegabytes = 200;

/// Only its user can read it, since the tiles tell where the sites are.
QString tileCacheFolder();

/// Keeps each tile for as long as its server says, or else for a week. The oldest make room.
QAbstractNetworkCache* makeTileCache();

/// May be slow. Throws Error if some files stay.
void clearTileCache();

} // namespace leeward::ui
