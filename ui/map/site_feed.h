#pragma once

#include "document/latest_job.h"
#include "map/paint/site_picture.h"

#include <functional>
#include <memory>

namespace leeward::ui {

/// Keeps the picture of the site up to date off the GUI thread.
class SiteFeed {
public:
    explicit SiteFeed(std::function<void()> changed) : changed_(std::move(changed)) {}

    /// Does nothing if the picture would be the same. One that is under way still arrives, so that a long
    /// drag or pan shows some.
    void request(SiteViewing viewing, const MapData& mapData);
    void clear();

    /// Null while there is none. It can be of an earlier site or view.
    [[nodiscard]] const std::shared_ptr<const SitePicture>& picture() const { return picture_; }
    [[nodiscard]] bool isSettled() const { return received_ == requested_; }

private:
    std::function<void()> changed_;
    SiteViewing viewing_;
    ProjectPtr project_;
    std::size_t requested_ = 0;
    std::size_t received_ = 0;
    std::shared_ptr<const SitePicture> picture_;
    LatestJob job_;
};

} // namespace leeward::ui
