#include "importing.h"
#include "io/netcdf_header.h"
#include "wind/rose.h"

#include <netcdf.h>

namespace leeward::io {
namespace {

struct WeatherVariable {
    std::string name;
    std::vector<std::string> axes;
    std::vector<double> values;
    std::map<std::string, std::string> texts;
    std::map<std::string, double> numbers;
    nc_type type = NC_FLOAT;
};

class NetcdfWinds : public Importing {
protected:
    Import weather(const std::map<std::string, std::size_t>& axes,
                   const std::vector<WeatherVariable>& variables, const ImportOptions& options = {}) const
    {
        int file = 0;
        EXPECT_EQ(nc_create((folder / "weather.nc4").c_str(), format, &file), NC_NOERR);
        std::map<std::string, int> ids;
        for (const auto& [name, size] : axes) {
            nc_def_dim(file, name.c_str(), size, &ids[name]);
        }
        for (const WeatherVariable& variable : variables) {
            std::vector<int> own(variable.axes.size());
            std::ranges::transform(variable.axes, own.begin(),
                                   [&](const std::string& axis) { return ids.at(axis); });
            int id = 0;
            nc_def_var(file, variable.name.c_str(), variable.type, static_cast<int>(own.size()), own.data(),
                       &id);
            for (const auto& [name, text] : variable.texts) {
                nc_put_att_text(file, id, name.c_str(), text.size(), text.data());
            }
            for (const auto& [name, number] : variable.numbers) {
                nc_put_att_double(file, id, name.c_str(), name == "_FillValue" ? variable.type : NC_DOUBLE, 1,
                                  &number);
            }
            nc_enddef(file);
            EXPECT_EQ(nc_put_var_double(file, id, variable.values.data()), NC_NOERR);
            nc_redef(file);
        }
        nc_close(file);
        return readImport(folder / "weather.nc4", options, project);
    }

    int format = NC_NETCDF4;
};

TEST_F(NetcdfWinds, PackedComponentsAreReadAtTheChosenNode)
{
    const std::vector<std::string> axes = {"time", "expver", "latitude", "longitude"};
    const std::map<std::string, double> packing = {
        {"scale_factor", 0.01}, {"add_offset", 2}, {"_FillValue", -32767}};
    constexpr double no = -32767;
    const std::vector<WeatherVariable> era5 = {{"time",
                                                {"time"},
                                                {1'061'376, 1'061'377, 1'061'378},
                                                {{"units", "hours since 1900-01-01 00:00:00.0"}},
                                                {},
                                                NC_INT},
                                               {"latitude", {"latitude"}, {54}},
                                               {"longitude", {"longitude"}, {351.5, 351.75}},
                                               {"u100",
                                                axes,
                                                {0, 100, no, no, no, no, 0, 400, no, no, no, no},
                                                {{"units", "m s**-1"}},
                                                packing,
                                                NC_SHORT},
                                               {"v100",
                                                axes,
                                                {0, 200, no, no, no, no, 0, 600, no, no, no, no},
                                                {{"units", "m s**-1"}},
                                                packing,
                                                NC_SHORT}};
    const std::map<std::string, std::size_t> sizes = {
        {"time", 3}, {"expver", 2}, {"latitude", 1}, {"longitude", 2}};
    const Import import = weather(sizes, era5, {.answers = {{"node", "54,-8.25"}}});
    EXPECT_NEAR(meanSpeedMs(import.wind->rose), 7.5, 1e-6);
    EXPECT_NEAR(import.series->meanDirectionDeg.value(), 216.87, 0.01);
    EXPECT_EQ(import.series->dropped, 1U);
    EXPECT_EQ(import.wind->heightM, 100);
    EXPECT_THAT(weather(sizes, era5).notes.warnings, mentions("2 nodes"));
}

TEST_F(NetcdfWinds, TheNearestHeightKeepsItsOwnValue)
{
    const std::vector<WeatherVariable> newa = {
        {"height", {"height"}, {100, 50}, {{"units", "m"}}},
        {"WS", {"height", "time"}, {36, 36, 18, 18}, {{"units", "km/h"}}},
        {"WD", {"height", "time"}, {10, 10, 20, 20}, {{"standard_name", "wind_to_direction"}}}};
    const Import import = weather({{"time", 2}, {"height", 2}}, newa, {.heightM = 60});
    EXPECT_EQ(import.wind->heightM, 50);
    EXPECT_NEAR(meanSpeedMs(import.wind->rose), 5, 1e-6);
    EXPECT_NEAR(import.series->meanDirectionDeg.value(), 200, 1e-3);
    EXPECT_THAT(import.notes.warnings, testing::IsEmpty());
    const auto withoutDirections = [&] { weather({{"time", 2}, {"height", 2}}, {newa[0], newa[1]}); };
    EXPECT_THAT(withoutDirections, failsWith("but no directions"));
}

TEST_F(NetcdfWinds, WrfIsUnstaggeredAndTurnedToTrueNorth)
{
    const std::vector<std::string> surface = {"Time", "south_north", "west_east"};
    const std::vector<std::string> faces = {"Time", "bottom_top_stag", "south_north", "west_east"};
    const Import import =
        weather({{"Time", 1},
                 {"bottom_top", 2},
                 {"bottom_top_stag", 3},
                 {"south_north", 1},
                 {"south_north_stag", 2},
                 {"west_east", 1},
                 {"west_east_stag", 2}},
                {{"XLAT", surface, {50}},
                 {"XLONG", surface, {20}},
                 {"HGT", surface, {300}},
                 {"COSALPHA", surface, {0.8}},
                 {"SINALPHA", surface, {0.6}},
                 {"PH", faces, {0, 0, 9.81 * 20}},
                 {"PHB", faces, {9.81 * 300, 9.81 * 360, 9.81 * 440}},
                 {"U10", surface, {1}},
                 {"V10", surface, {1}},
                 {"U",
                  {"Time", "bottom_top", "south_north", "west_east_stag"},
                  {2, 2, 7, 9},
                  {{"description", "x-wind component"}}},
                 {"V", {"Time", "bottom_top", "south_north_stag", "west_east"}, {2, 2, -1, 1}}},
                {.heightM = 100});
    EXPECT_EQ(import.wind->heightM, 110);
    EXPECT_NEAR(meanSpeedMs(import.wind->rose), 8, 1e-6);
    // The grid's x axis points 36.87° north of east.
    EXPECT_NEAR(import.series->meanDirectionDeg.value(), 270 - 36.87, 0.01);
}

TEST_F(NetcdfWinds, AClassicHeaderThatListsMoreThanTheFileHoldsIsRefused)
{
    for (const int classic : {NC_CLOBBER, NC_64BIT_OFFSET, NC_64BIT_DATA}) {
        format = classic;
        const Import import = weather({{"time", 1}}, {{"u100", {"time"}, {3}, {{"units", "m/s"}}},
                                                      {"v100", {"time"}, {4}, {{"units", "m/s"}}}});
        EXPECT_DOUBLE_EQ(meanSpeedMs(import.wind->rose), 5);
        std::string bytes = readBytes(folder / "weather.nc4");
        EXPECT_TRUE(netcdfHeaderFits(bytes));
        EXPECT_FALSE(netcdfHeaderFits(bytes.substr(0, bytes.size() - 12)));
        // The number of a variable's axes follows its name.
        bytes[bytes.find("u100") + 4] = '\x7F';
        expectRefusal("damaged or cut short", "damaged.nc", bytes);
    }
}

TEST_F(NetcdfWinds, PressureLevelsAreNoHeights)
{
    const std::vector<WeatherVariable> levels = {{"level", {"level"}, {850, 1000}, {{"units", "millibars"}}},
                                                 {"u", {"time", "level"}, {12, 6}},
                                                 {"v", {"time", "level"}, {0, 0}}};
    const Import import = weather({{"time", 1}, {"level", 2}}, levels);
    EXPECT_DOUBLE_EQ(meanSpeedMs(import.wind->rose), 6);
    EXPECT_THAT(import.notes.warnings, mentions("no height above the ground"));
    EXPECT_DOUBLE_EQ(
        meanSpeedMs(weather({{"time", 1}, {"level", 2}}, levels, {.answers = {{"level", "850"}}}).wind->rose),
        12);
}

} // namespace
} // namespace leeward::io
