<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="distinctRowIds" type="xboolean" value="true"/>
        <config key="points">
            <config key="columns">
                <entry key="mode" type="xstring" value="AUTOMATIC"/>
                <config key="selected">
                    <entry key="array-size" type="xint" value="0"/>
                </config>
                <config key="ordered"/>
            </config>
            <entry key="unusableRows" type="xstring" value="LEAVE_OUT"/>
            <entry key="tolerance" type="xdouble" value="0.01"/>
        </config>
        <entry key="weights" type="xstring" isnull="true" value=""/>
        <entry key="weights_is_present" type="xboolean" value="false"/>
        <entry key="colour" type="xstring" isnull="true" value=""/>
        <entry key="colour_is_present" type="xboolean" value="false"/>
        <entry key="components" type="xint" value="1"/>
        <entry key="basePoint" type="xstring" value=""/>
        <entry key="objective" type="xstring" value="RESIDUAL"/>
        <entry key="freeBasePoint" type="xboolean" value="false"/>
    </config>
    <config key="variables"/>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Exact"/>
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
    <entry key="factory" type="xstring" value="io.geodesica.knime.node.exactpga.ExactPgaNodeFactory"/>
    <entry key="node-name" type="xstring" value="Exact PGA"/>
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
        <config key="Points"/>
        <config key="Base point"/>
        <config key="Components"/>
        <config key="Scores"/>
        <config key="Base point used"/>
        <config key="PGA model"/>
    </config>
    <entry key="name" type="xstring" value="Exact PGA"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
