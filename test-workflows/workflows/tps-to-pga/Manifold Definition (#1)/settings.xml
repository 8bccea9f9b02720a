<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="form" type="xstring" value="BUILT_IN"/>
        <config key="builtIn">
            <entry key="kind" type="xstring" value="planar-shapes"/>
            <entry key="size" type="xint" value="3"/>
        </config>
        <entry key="product" type="xstring" value="euclidean(3) * positive * sphere(2)^2"/>
        <config key="equations">
            <entry key="coordinates" type="xstring" value="x, y, z"/>
            <entry key="formulas" type="xstring" value="c*x^2 + y^2 + z^2 = 1"/>
        </config>
        <config key="embedding">
            <entry key="coordinates" type="xstring" value="u, v"/>
            <entry key="formulas" type="xstring" value="(2 + c*cos(v))*cos(u)%%00010(2 + c*cos(v))*sin(u)%%00010c*sin(v)"/>
            <entry key="domain" type="xstring" value=""/>
            <entry key="periods" type="xstring" value="u = 2*pi%%00010v = 2*pi"/>
        </config>
        <config key="metric">
            <entry key="coordinates" type="xstring" value="x, y"/>
            <entry key="formulas" type="xstring" value="c/y^2, 0%%000100, c/y^2"/>
            <entry key="domain" type="xstring" value="y &gt; 0"/>
            <entry key="periods" type="xstring" value=""/>
        </config>
        <config key="constants">
            <config key="0">
                <entry key="name" type="xstring" value="c"/>
                <entry key="value" type="xdouble" value="1.0"/>
            </config>
        </config>
    </config>
    <config key="variables"/>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Triangles"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="0"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="LEFT"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="io.geodesica.knime.node.manifold.ManifoldDefinitionNodeFactory"/>
    <entry key="node-name" type="xstring" value="Manifold Definition"/>
    <entry key="node-bundle-name" type="xstring" value="Geodesica for KNIME"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="io.geodesica.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Geodesica"/>
    <entry key="node-bundle-version" type="xstring" value="0.1.0.20261224111332"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="Manifold"/>
    </config>
    <entry key="name" type="xstring" value="Manifold Definition"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
