#include "basemap/tile_client.h"

#include "basemap/tile_cache.h"
#include "inner/basics.h"

#include <QBuffer>
#include <QImageReader>
#include <QTimer>
#include <QtNetwork/QAbstractNetworkCache>
#include <QtNetwork/QNetworkAccessManager>
#include <QtNetwork/QNetworkReply>

#include <algorithm>
#include <memory>

namespace leeward::ui {
namespace {

/// A quarter of a megabyte each.
constexpr std::size_t mostTilesInMemory = 400;
constexpr int longestTileSide = 1024;
constexpr std::chrono::seconds tilePatience(20);
/// How long a tile or a server is left alone after a failure, and a tile that does not exist.
constexpr std::chrono::seconds tileRetryDelay(15);
constexpr std::chrono::hours absentTileLife(1);
/// The next view's wish comes within this time, and mostly holds the same tiles.
constexpr std::chrono::milliseconds cancelDelay(200);
/// A reply's property: why it was given up.
constexpr const char* abortReason = "abortReason";

/// Null unless it is a PNG or JPEG of a tile's size. No other decoder ever sees a server's bytes.
QImage decodeTile(QByteArray bytes)
{
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, bytes.startsWith("\x89PNG") ? "png" : "jpeg");
    reader.setAutoDetectImageFormat(false);
    const QSize size = reader.size();
    if (size.isEmpty() || size.width() != size.height() || size.width() > longestTileSide) {
        return {};
    }
    const QImage image = reader.read().convertToFormat(QImage::Format_ARGB32_Premultiplied);
    return image.isNull()
               ? image
               : image.scaled(Tile::side, Tile::side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

QNetworkRequest tileRequest(const QUrl& url)
{
    QNetworkRequest request(url);
    request.setHeader(
        QNetworkRequest::UserAgentHeader,
        QStringLiteral("Leeward/%1 (wind farm layout editor)").arg(QString::fromStdString(programVersion())));
    request.setRawHeader("Accept", "image/png, image/jpeg");
    // Qt would tell the user's language, and unpack a reply to beyond its limit.
    request.setRawHeader("Accept-Language", "*");
    request.setRawHeader("Accept-Encoding", "identity");
    // The user has agreed to this server and no other.
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::SameOriginRedirectPolicy);
    request.setMaximumRedirectsAllowed(3);
    request.setAttribute(QNetworkRequest::CookieLoadControlAttribute, QNetworkRequest::Manual);
    request.setAttribute(QNetworkRequest::CookieSaveControlAttribute, QNetworkRequest::Manual);
    return request;
}

/// At least a minute, or as long as the server asks, be that in seconds or as a date.
std::chrono::seconds pauseAskedBy(const QNetworkReply& reply)
{
    const QString asked = QString::fromLatin1(reply.rawHeader("Retry-After"));
    const QDateTime until = QDateTime::fromString(QString(asked).replace("GMT", "+0000"), Qt::RFC2822Date);
    const qint64 seconds =
        until.isValid() ? QDateTime::currentDateTimeUtc().secsTo(until) : asked.toLongLong();
    return std::chrono::seconds(std::clamp<qint64>(seconds, 60, 86'400));
}

} // namespace

QUrl tileUrl(QString address, TileId tile)
{
    return {address.replace("{z}", QString::number(tile.zoom))
                .replace("{x}", QString::number(tile.x))
                .replace("{y}", QString::number(tile.y))
                .replace("{-y}", QString::number((1 << tile.zoom) - 1 - tile.y))};
}

TileClient::TileClient(QString address) : address_(std::move(address)), worker_(new QObject)
{
    worker_->moveToThread(&thread_);
    QObject::connect(&thread_, &QThread::finished, worker_, &QObject::deleteLater);
    thread_.start();
}

TileClient::~TileClient()
{
    thread_.quit();
    thread_.wait();
}

void TileClient::Wish::set(std::vector<TileId> tiles)
{
    {
        const std::scoped_lock lock(client_.mutex_);
        if (tiles.empty()) {
            client_.wishes_.erase(this);
        } else {
            client_.wishes_[this] = std::move(tiles);
        }
    }
    QMetaObject::invokeMethod(client_.worker_, [client = &client_] {
        client->startWished();
        QTimer::singleShot(cancelDelay, client->worker_, [client] { client->cancelUnwished(); });
    });
}

void TileClient::Wish::wait(const std::stop_token& stop, std::chrono::milliseconds longest)
{
    std::unique_lock lock(client_.mutex_);
    client_.arrived_.wait_for(lock, stop, longest, [this] { return client_.arrivals_ != seenArrivals_; });
    seenArrivals_ = client_.arrivals_;
}

std::optional<Tile> TileClient::find(TileId id)
{
    const std::scoped_lock lock(mutex_);
    const auto found = tiles_.find(id);
    if (found == tiles_.end() || found->second.life.hasExpired()) {
        return std::nullopt;
    }
    found->second.lastUse = ++uses_;
    return found->second.tile;
}

std::vector<TileId> TileClient::wished()
{
    const std::scoped_lock lock(mutex_);
    std::vector<TileId> all;
    for (const auto& [wish, tiles] : wishes_) {
        all.insert(all.end(), tiles.begin(), tiles.end());
    }
    return all;
}

void TileClient::startWished()
{
    if (network_ == nullptr) {
        network_ = new QNetworkAccessManager(worker_);
        network_->setCache(makeTileCache());
    }
    for (const TileId id : wished()) {
        if (requests_.contains(id) || find(id)) {
            continue;
        }
        if (!pause_.hasExpired()) {
            fail(id, pauseReason_);
        } else if (requests_.size() < mostRequests) {
            start(id);
        }
    }
}

void TileClient::cancelUnwished()
{
    const std::vector<TileId> wanted = wished();
    std::erase_if(requests_, [&](const auto& request) {
        if (std::ranges::count(wanted, request.first) > 0) {
            return false;
        }
        request.second->disconnect(worker_);
        request.second->abort();
        request.second->deleteLater();
        return true;
    });
    startWished();
}

void TileClient::start(TileId id)
{
    QNetworkReply* reply = network_->get(tileRequest(tileUrl(address_, id)));
    requests_[id] = reply;
    const auto giveUp = [reply](const QString& reason) {
        reply->setProperty(abortReason, reason);
        reply->abort();
    };
    QObject::connect(reply, &QNetworkReply::readyRead, worker_, [reply, giveUp] {
        if (reply->bytesAvailable() > mostReplyBytes) {
            giveUp(tr("The server's answers are too large for tiles."));
        }
    });
    QTimer::singleShot(tilePatience, reply, [giveUp] { giveUp(tr("The server takes too long to answer.")); });
    QObject::connect(reply, &QNetworkReply::finished, worker_, [this, id, reply] {
        reply->disconnect(worker_);
        reply->deleteLater();
        requests_.erase(id);
        finish(id, *reply);
        startWished();
    });
}

void TileClient::finish(TileId id, QNetworkReply& reply)
{
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    const QNetworkReply::NetworkError error = reply.error();
    const auto pause = [&](std::chrono::seconds time, const QString& reason) {
        pause_.setRemainingTime(time);
        pauseReason_ = reason;
        fail(id, reason);
    };
    if (const QString reason = reply.property(abortReason).toString(); !reason.isEmpty()) {
        pause(tileRetryDelay, reason);
    } else if (error == QNetworkReply::InsecureRedirectError ||
               error == QNetworkReply::TooManyRedirectsError || (status >= 300 && status < 400)) {
        pause(tileRetryDelay, tr("The server points to another address, which is not followed."));
    } else if (status == 204 || status == 404) {
        store(id, {}, QDeadlineTimer(absentTileLife));
    } else if (status == 401 || status == 403 || status == 429 || status == 503) {
        pause(pauseAskedBy(reply), tr("The server turns requests down (HTTP %1).").arg(status));
    } else if (status >= 400) {
        fail(id, tr("The server reports an error (HTTP %1).").arg(status));
    } else if (error == QNetworkReply::SslHandshakeFailedError) {
        pause(tileRetryDelay, tr("No secure connection to the server can be made."));
    } else if (error != QNetworkReply::NoError) {
        // Qt's own text would show the address, and any key in it, in exported maps.
        pause(tileRetryDelay, tr("The server cannot be reached."));
    } else if (QImage image = decodeTile(reply.read(mostReplyBytes)); !image.isNull()) {
        store(id, {std::move(image)}, QDeadlineTimer(QDeadlineTimer::Forever));
    } else {
        network_->cache()->remove(reply.url());
        fail(id, tr("The server's answers are no PNG or JPEG tiles."));
    }
}

void TileClient::fail(TileId id, const QString& reason)
{
    // Without a server, a tile from the disk is better than none, however old.
    const std::unique_ptr<QIODevice> kept(network_->cache()->data(tileUrl(address_, id)));
    const QImage image = kept ? decodeTile(kept->read(mostReplyBytes)) : QImage();
    store(id, {image, image.isNull() ? reason : QString()}, QDeadlineTimer(tileRetryDelay));
}

void TileClient::store(TileId id, Tile tile, QDeadlineTimer life)
{
    const std::scoped_lock lock(mutex_);
    tiles_[id] = {std::move(tile), life, ++uses_};
    if (tiles_.size() > mostTilesInMemory) {
        tiles_.erase(
            std::ranges::min_element(tiles_, {}, [](const auto& entry) { return entry.second.lastUse; }));
    }
    ++arrivals_;
    arrived_.notify_all();
}

} // namespace leeward::ui
