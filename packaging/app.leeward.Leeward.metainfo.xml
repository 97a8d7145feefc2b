<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.leeward.Leeward</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Leeward</name>
  <summary>Wind farm layout design</summary>
  <summary xml:lang="de">Windparkplanung</summary>
  <description>
    <p>
      Leeward lays out wind farms. Draw or import a site and a wind rose, and it moves the turbines to a better layout
      in seconds, for the most energy, the lowest cost of energy or the most profit. Drag a turbine, and its wakes and
      the farm's figures follow.
    </p>
    <p>It models wakes, costs, noise, shadow flicker and cables, but not flow over terrain, blockage or loads.</p>
  </description>
  <launchable type="desktop-id">leeward.desktop</launchable>
  <provides>
    <binary>leeward</binary>
    <binary>leeward-cli</binary>
    <mediatype>application/x-leeward</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
