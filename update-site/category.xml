<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="io.geodesica.knime.feature">
    <category name="io.geodesica"/>
  </feature>
  <category-def name="io.geodesica" label="Geodesica">
    <description>Statistics on curved spaces</description>
  </category-def>
</site>
