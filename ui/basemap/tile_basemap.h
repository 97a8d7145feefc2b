#pragma once

#include "basemap/basemap_source.h"

namespace leeward::ui {

/// A source of XYZ tiles in Web Mercator.
struct TileServer {
    static constexpr int finestPossibleZoom = 22;

    /// Without it, the address's host.
    QString title;
    /// As tileUrl() takes it.
    QString address;
    QString credit;
    int finestZoom = 18;
    /// Where its terms of use stand.
    QString policy;
};

/// Those whose terms let a desktop program show their tiles without a key.
std::vector<TileServer> presetTileServers();

/// Throws Error, saying what is wrong, unless tiles can be asked of this address. It asks for none.
void checkTileAddress(const QString& address);

/// Asks the server for nothing until it is drawn. Throws Error for a bad address.
BasemapPtr tileBasemap(const TileServer& server);

} // namespace leeward::ui
