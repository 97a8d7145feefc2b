<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-leeward">
    <comment>Leeward project</comment>
    <comment xml:lang="de">Leeward-Projekt</comment>
    <sub-class-of type="application/json"/>
    <icon name="leeward"/>
    <glob pattern="*.leeward"/>
  </mime-type>
</mime-info>
