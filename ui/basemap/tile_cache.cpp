#include "basemap/tile_cache.h"

#include "style/text.h"
#include "widgets/refusal.h"

#include <QDateTime>
#include <QDir>
#include <QDirIterator>
#include <QStandardPaths>
#include <QtNetwork/QNetworkDiskCache>

namespace leeward::ui {
namespace {

class TileDiskCache final : public QNetworkDiskCache {
public:
    QIODevice* prepare(const QNetworkCacheMetaData& stated) override
    {
        QNetworkCacheMetaData kept = stated;
        const auto headers = stated.rawHeaders();
        const bool saysHowLong = std::ranges::any_of(headers, [](const auto& header) {
            return header.first.toLower() == "expires" ||
                   (header.first.toLower() == "cache-control" && header.second.contains("no-cache"));
        });
        if (!kept.expirationDate().isValid() && !saysHowLong) {
            kept.setExpirationDate(QDateTime::currentDateTimeUtc().addDays(7));
        }
        return QNetworkDiskCache::prepare(kept);
    }
};

} // namespace

QString tileCacheFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/tiles";
}

QAbstractNetworkCache* makeTileCache()
{
    const QString folder = tileCacheFolder();
    QDir().mkpath(folder);
    QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    auto* cache = new TileDiskCache;
    cache->setCacheDirectory(folder);
    cache->setMaximumCacheSize(tileCacheMegabytes * 1'000'000);
    return cache;
}

void clearTileCache()
{
    // The folders stay for a cache that is in use.
    for (QDirIterator files(tileCacheFolder(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        if (const QString path = files.next(); !QFile::remove(path) && QFile::exists(path)) {
            refuse(Text::tr("%1 cannot be deleted.").arg(path));
        }
    }
}

} // namespace leeward::ui
