#include "basemap/basemap_source.h"

#include "style/text.h"
#include "widgets/refusal.h"

#include <QTextDocumentFragment>

namespace leeward::ui {
namespace {

/// Files often state their attribution as a link.
QString creditWithoutMarkup(const std::string& stated)
{
    constexpr int mostCharacters = 400;
    return QTextDocumentFragment::fromHtml(toQt(stated).left(10 * mostCharacters))
        .toPlainText()
        .remove(QChar::ObjectReplacementCharacter)
        .simplified()
        .left(mostCharacters);
}

class FileBasemap final : public BasemapSource {
public:
    FileBasemap(const std::filesystem::path& path, const QString& credit)
        : file_(path), title_(QString::fromStdU16String(path.filename().u16string())),
          credit_(credit.isEmpty() ? creditWithoutMarkup(file_.attribution()) : credit)
    {
    }

    [[nodiscard]] QString title() const override { return title_; }
    [[nodiscard]] QString credit() const override { return credit_; }
    [[nodiscard]] bool isOnline() const override { return false; }

private:
    [[nodiscard]] BasemapPicture render(const BasemapRequest& request) const override
    {
        std::vector<io::Pixel> pixels = file_.draw(request.frame, request.stop);
        const QString notice =
            pixels.empty() ? Text::tr("%1 does not cover this place.").arg(title_) : QString();
        return pictureOf(request.frame, std::move(pixels), notice);
    }

    io::MapFile file_;
    QString title_;
    QString credit_;
};

class StoppableBasemap final : public BasemapSource {
public:
    StoppableBasemap(std::stop_token stop, BasemapPtr source)
        : stop_(std::move(stop)), source_(std::move(source))
    {
    }

    [[nodiscard]] QString title() const override { return source_->title(); }
    [[nodiscard]] QString credit() const override { return source_->credit(); }
    [[nodiscard]] bool isOnline() const override { return source_->isOnline(); }

private:
    [[nodiscard]] BasemapPicture render(const BasemapRequest& request) const override
    {
        return source_->draw({request.frame, request.forExport, stop_, request.showPart});
    }

    std::stop_token stop_;
    BasemapPtr source_;
};

} // namespace

BasemapPicture BasemapSource::draw(const BasemapRequest& request) const
{
    if (request.frame.crs.empty()) {
        return {.notice = whyNoBasemap()};
    }
    BasemapPicture picture;
    if (request.frame.width > 0 && request.frame.height > 0) {
        if (const QString reason = refusalOf([&] { picture = render(request); }); !reason.isEmpty()) {
            picture.notice = Text::tr("The basemap cannot be drawn. %1").arg(reason);
        }
    }
    return picture;
}

BasemapPicture BasemapSource::pictureOf(const io::MapFrame& frame, std::vector<io::Pixel> pixels,
                                        const QString& notice) const
{
    if (pixels.empty()) {
        return {.notice = notice};
    }
    const QImage borrowed(reinterpret_cast<uchar*>(pixels.data()), frame.width, frame.height,
                          QImage::Format_ARGB32_Premultiplied);
    return {borrowed.copy(), frame.box, credit(), notice};
}

BasemapPtr fileBasemap(const std::filesystem::path& path, const QString& credit)
{
    return std::make_shared<const FileBasemap>(path, credit);
}

BasemapPtr stoppedBy(const std::stop_token& stop, const BasemapPtr& source)
{
    return source ? std::make_shared<const StoppableBasemap>(stop, source) : nullptr;
}

BasemapPicture printedBasemap(const BasemapPtr& source, const std::string& crs, const Box& box, QSizeF size)
{
    // As sharp as an exported PNG.
    const QSize pixels = (2 * size).toSize();
    return source ? source->draw({.frame = {crs, box, pixels.width(), pixels.height()}, .forExport = true})
                  : BasemapPicture();
}

QString whyNoBasemap()
{
    return Text::tr("A basemap needs the project's coordinate system, which says where on Earth the site "
                    "lies. This project has none.");
}

} // namespace leeward::ui
