<?xml version="1.0" encoding="UTF-8"?>
<feature id="io.geodesica.knime.feature" label="Geodesica" version="0.1.0.qualifier" provider-name="Geodesica">
  <description>
    Statistics on curved spaces: Karcher means, and linearized and exact Principal Geodesic Analysis on any manifold that you can type.
  </description>

  <copyright>
    Copyright the Geodesica contributors
  </copyright>

  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    Geodesica is licensed under the Apache License, Version 2.0 (https://www.apache.org/licenses/LICENSE-2.0), and comes without warranty.

    It contains libraries under the Apache License 2.0 and under the ISC and BSD-style licences. The files LICENSE and THIRD-PARTY-NOTICES.txt, in the update site and in the bundle's META-INF folder, give the terms.
  </license>

  <plugin id="io.geodesica.knime" version="0.0.0" unpack="false"/>
</feature>
