#include "map/site_feed.h"

#include <utility>

namespace leeward::ui {

void SiteFeed::request(SiteViewing viewing, const MapData& mapData)
{
    if (viewing == viewing_ && mapData.project == project_) {
        return;
    }
    viewing_ = std::move(viewing);
    project_ = mapData.project;
    job_.follow([this, viewing = viewing_, mapData,
                 number = ++requested_](const std::stop_token& stop, const LatestJob::Deliver& deliver) {
        std::shared_ptr<const SitePicture> picture;
        if (auto rendered = renderSite(viewing, mapData, stop)) {
            picture = std::make_shared<const SitePicture>(std::move(*rendered));
        }
        deliver([this, picture, number] {
            picture_ = picture;
            received_ = number;
            changed_();
        });
    });
}

void SiteFeed::clear()
{
    job_.cancel();
    project_ = nullptr;
    picture_ = nullptr;
    received_ = requested_;
}

} // namespace leeward::ui
