<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="rowIndices">
            <entry key="array-size" type="xint" value="80"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="0"/>
            <entry key="2" type="xint" value="1"/>
            <entry key="3" type="xint" value="1"/>
            <entry key="4" type="xint" value="2"/>
            <entry key="5" type="xint" value="2"/>
            <entry key="6" type="xint" value="3"/>
            <entry key="7" type="xint" value="3"/>
            <entry key="8" type="xint" value="4"/>
            <entry key="9" type="xint" value="4"/>
            <entry key="10" type="xint" value="5"/>
            <entry key="11" type="xint" value="5"/>
            <entry key="12" type="xint" value="6"/>
            <entry key="13" type="xint" value="6"/>
            <entry key="14" type="xint" value="7"/>
            <entry key="15" type="xint" value="7"/>
            <entry key="16" type="xint" value="8"/>
            <entry key="17" type="xint" value="8"/>
            <entry key="18" type="xint" value="9"/>
            <entry key="19" type="xint" value="9"/>
            <entry key="20" type="xint" value="10"/>
            <entry key="21" type="xint" value="10"/>
            <entry key="22" type="xint" value="11"/>
            <entry key="23" type="xint" value="11"/>
            <entry key="24" type="xint" value="12"/>
            <entry key="25" type="xint" value="12"/>
            <entry key="26" type="xint" value="13"/>
            <entry key="27" type="xint" value="13"/>
            <entry key="28" type="xint" value="14"/>
            <entry key="29" type="xint" value="14"/>
            <entry key="30" type="xint" value="15"/>
            <entry key="31" type="xint" value="15"/>
            <entry key="32" type="xint" value="16"/>
            <entry key="33" type="xint" value="16"/>
            <entry key="34" type="xint" value="17"/>
            <entry key="35" type="xint" value="17"/>
            <entry key="36" type="xint" value="18"/>
            <entry key="37" type="xint" value="18"/>
            <entry key="38" type="xint" value="19"/>
            <entry key="39" type="xint" value="19"/>
            <entry key="40" type="xint" value="20"/>
            <entry key="41" type="xint" value="20"/>
            <entry key="42" type="xint" value="21"/>
            <entry key="43" type="xint" value="21"/>
            <entry key="44" type="xint" value="22"/>
            <entry key="45" type="xint" value="22"/>
            <entry key="46" type="xint" value="23"/>
            <entry key="47" type="xint" value="23"/>
            <entry key="48" type="xint" value="24"/>
            <entry key="49" type="xint" value="24"/>
            <entry key="50" type="xint" value="25"/>
            <entry key="51" type="xint" value="25"/>
            <entry key="52" type="xint" value="26"/>
            <entry key="53" type="xint" value="26"/>
            <entry key="54" type="xint" value="27"/>
            <entry key="55" type="xint" value="27"/>
            <entry key="56" type="xint" value="28"/>
            <entry key="57" type="xint" value="28"/>
            <entry key="58" type="xint" value="29"/>
            <entry key="59" type="xint" value="29"/>
            <entry key="60" type="xint" value="30"/>
            <entry key="61" type="xint" value="30"/>
            <entry key="62" type="xint" value="31"/>
            <entry key="63" type="xint" value="31"/>
            <entry key="64" type="xint" value="32"/>
            <entry key="65" type="xint" value="32"/>
            <entry key="66" type="xint" value="33"/>
            <entry key="67" type="xint" value="33"/>
            <entry key="68" type="xint" value="34"/>
            <entry key="69" type="xint" value="34"/>
            <entry key="70" type="xint" value="35"/>
            <entry key="71" type="xint" value="35"/>
            <entry key="72" type="xint" value="36"/>
            <entry key="73" type="xint" value="36"/>
            <entry key="74" type="xint" value="37"/>
            <entry key="75" type="xint" value="37"/>
            <entry key="76" type="xint" value="38"/>
            <entry key="77" type="xint" value="38"/>
            <entry key="78" type="xint" value="39"/>
            <entry key="79" type="xint" value="39"/>
        </config>
        <config key="columnIndices">
            <entry key="array-size" type="xint" value="80"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="1"/>
            <entry key="2" type="xint" value="0"/>
            <entry key="3" type="xint" value="1"/>
            <entry key="4" type="xint" value="0"/>
            <entry key="5" type="xint" value="1"/>
            <entry key="6" type="xint" value="0"/>
            <entry key="7" type="xint" value="1"/>
            <entry key="8" type="xint" value="0"/>
            <entry key="9" type="xint" value="1"/>
            <entry key="10" type="xint" value="0"/>
            <entry key="11" type="xint" value="1"/>
            <entry key="12" type="xint" value="0"/>
            <entry key="13" type="xint" value="1"/>
            <entry key="14" type="xint" value="0"/>
            <entry key="15" type="xint" value="1"/>
            <entry key="16" type="xint" value="0"/>
            <entry key="17" type="xint" value="1"/>
            <entry key="18" type="xint" value="0"/>
            <entry key="19" type="xint" value="1"/>
            <entry key="20" type="xint" value="0"/>
            <entry key="21" type="xint" value="1"/>
            <entry key="22" type="xint" value="0"/>
            <entry key="23" type="xint" value="1"/>
            <entry key="24" type="xint" value="0"/>
            <entry key="25" type="xint" value="1"/>
            <entry key="26" type="xint" value="0"/>
            <entry key="27" type="xint" value="1"/>
            <entry key="28" type="xint" value="0"/>
            <entry key="29" type="xint" value="1"/>
            <entry key="30" type="xint" value="0"/>
            <entry key="31" type="xint" value="1"/>
            <entry key="32" type="xint" value="0"/>
            <entry key="33" type="xint" value="1"/>
            <entry key="34" type="xint" value="0"/>
            <entry key="35" type="xint" value="1"/>
            <entry key="36" type="xint" value="0"/>
            <entry key="37" type="xint" value="1"/>
            <entry key="38" type="xint" value="0"/>
            <entry key="39" type="xint" value="1"/>
            <entry key="40" type="xint" value="0"/>
            <entry key="41" type="xint" value="1"/>
            <entry key="42" type="xint" value="0"/>
            <entry key="43" type="xint" value="1"/>
            <entry key="44" type="xint" value="0"/>
            <entry key="45" type="xint" value="1"/>
            <entry key="46" type="xint" value="0"/>
            <entry key="47" type="xint" value="1"/>
            <entry key="48" type="xint" value="0"/>
            <entry key="49" type="xint" value="1"/>
            <entry key="50" type="xint" value="0"/>
            <entry key="51" type="xint" value="1"/>
            <entry key="52" type="xint" value="0"/>
            <entry key="53" type="xint" value="1"/>
            <entry key="54" type="xint" value="0"/>
            <entry key="55" type="xint" value="1"/>
            <entry key="56" type="xint" value="0"/>
            <entry key="57" type="xint" value="1"/>
            <entry key="58" type="xint" value="0"/>
            <entry key="59" type="xint" value="1"/>
            <entry key="60" type="xint" value="0"/>
            <entry key="61" type="xint" value="1"/>
            <entry key="62" type="xint" value="0"/>
            <entry key="63" type="xint" value="1"/>
            <entry key="64" type="xint" value="0"/>
            <entry key="65" type="xint" value="1"/>
            <entry key="66" type="xint" value="0"/>
            <entry key="67" type="xint" value="1"/>
            <entry key="68" type="xint" value="0"/>
            <entry key="69" type="xint" value="1"/>
            <entry key="70" type="xint" value="0"/>
            <entry key="71" type="xint" value="1"/>
            <entry key="72" type="xint" value="0"/>
            <entry key="73" type="xint" value="1"/>
            <entry key="74" type="xint" value="0"/>
            <entry key="75" type="xint" value="1"/>
            <entry key="76" type="xint" value="0"/>
            <entry key="77" type="xint" value="1"/>
            <entry key="78" type="xint" value="0"/>
            <entry key="79" type="xint" value="1"/>
        </config>
        <config key="values">
            <entry key="array-size" type="xint" value="80"/>
            <entry key="0" type="xstring" value="0.474530865507193"/>
            <entry key="1" type="xstring" value="1.16341940661098"/>
            <entry key="2" type="xstring" value="1.02321039088381"/>
            <entry key="3" type="xstring" value="0.84911402201603"/>
            <entry key="4" type="xstring" value="0.705413990543337"/>
            <entry key="5" type="xstring" value="2.10111395549185"/>
            <entry key="6" type="xstring" value="0.232450417653204"/>
            <entry key="7" type="xstring" value="1.01579699946807"/>
            <entry key="8" type="xstring" value="0.417719519879468"/>
            <entry key="9" type="xstring" value="0.972986553018754"/>
            <entry key="10" type="xstring" value="0.69468101186157"/>
            <entry key="11" type="xstring" value="1.05987338078055"/>
            <entry key="12" type="xstring" value="0.140465846341359"/>
            <entry key="13" type="xstring" value="0.990097323224083"/>
            <entry key="14" type="xstring" value="-0.012264992914173"/>
            <entry key="15" type="xstring" value="0.833143326953636"/>
            <entry key="16" type="xstring" value="0.218197211306588"/>
            <entry key="17" type="xstring" value="1.79554786875579"/>
            <entry key="18" type="xstring" value="0.133603770682156"/>
            <entry key="19" type="xstring" value="0.870993196053559"/>
            <entry key="20" type="xstring" value="0.355313331123735"/>
            <entry key="21" type="xstring" value="1.44171571089176"/>
            <entry key="22" type="xstring" value="-0.271624945817884"/>
            <entry key="23" type="xstring" value="0.343062645741702"/>
            <entry key="24" type="xstring" value="0.369171646574173"/>
            <entry key="25" type="xstring" value="1.63224983986759"/>
            <entry key="26" type="xstring" value="0.635695206451955"/>
            <entry key="27" type="xstring" value="1.11914499019877"/>
            <entry key="28" type="xstring" value="-0.0462099898063208"/>
            <entry key="29" type="xstring" value="1.13378601673157"/>
            <entry key="30" type="xstring" value="0.236844637497122"/>
            <entry key="31" type="xstring" value="1.44199152580741"/>
            <entry key="32" type="xstring" value="1.17384984207734"/>
            <entry key="33" type="xstring" value="1.15906570090578"/>
            <entry key="34" type="xstring" value="0.644212727019703"/>
            <entry key="35" type="xstring" value="0.575919187645923"/>
            <entry key="36" type="xstring" value="0.161164043962698"/>
            <entry key="37" type="xstring" value="1.40467150287273"/>
            <entry key="38" type="xstring" value="0.47825416357975"/>
            <entry key="39" type="xstring" value="0.820911088663116"/>
            <entry key="40" type="xstring" value="0.292120803815203"/>
            <entry key="41" type="xstring" value="1.17454284126225"/>
            <entry key="42" type="xstring" value="-0.216501278365119"/>
            <entry key="43" type="xstring" value="0.925987660839386"/>
            <entry key="44" type="xstring" value="0.168965120448544"/>
            <entry key="45" type="xstring" value="1.58407159771447"/>
            <entry key="46" type="xstring" value="0.396173756085343"/>
            <entry key="47" type="xstring" value="0.863413152469863"/>
            <entry key="48" type="xstring" value="0.054461264938812"/>
            <entry key="49" type="xstring" value="1.25749314087232"/>
            <entry key="50" type="xstring" value="0.396707105684571"/>
            <entry key="51" type="xstring" value="0.921135010442321"/>
            <entry key="52" type="xstring" value="0.291700318617407"/>
            <entry key="53" type="xstring" value="0.296431728413819"/>
            <entry key="54" type="xstring" value="0.0244232259919441"/>
            <entry key="55" type="xstring" value="1.18394734370282"/>
            <entry key="56" type="xstring" value="0.91791799891609"/>
            <entry key="57" type="xstring" value="1.08784602387284"/>
            <entry key="58" type="xstring" value="0.693658543203112"/>
            <entry key="59" type="xstring" value="1.51836852833904"/>
            <entry key="60" type="xstring" value="0.992659990257553"/>
            <entry key="61" type="xstring" value="0.617808883686744"/>
            <entry key="62" type="xstring" value="-0.0379438301932098"/>
            <entry key="63" type="xstring" value="1.40742312137449"/>
            <entry key="64" type="xstring" value="1.04927194197552"/>
            <entry key="65" type="xstring" value="0.707883325234644"/>
            <entry key="66" type="xstring" value="0.208739637106466"/>
            <entry key="67" type="xstring" value="0.892262754384756"/>
            <entry key="68" type="xstring" value="-0.127111614131938"/>
            <entry key="69" type="xstring" value="0.226276584699252"/>
            <entry key="70" type="xstring" value="0.21769860700196"/>
            <entry key="71" type="xstring" value="0.717043111300005"/>
            <entry key="72" type="xstring" value="-0.1529263393142"/>
            <entry key="73" type="xstring" value="0.689499651354908"/>
            <entry key="74" type="xstring" value="0.461588507637962"/>
            <entry key="75" type="xstring" value="0.562494889878881"/>
            <entry key="76" type="xstring" value="-0.289674290513349"/>
            <entry key="77" type="xstring" value="0.772206085526359"/>
            <entry key="78" type="xstring" value="-0.0518403558407141"/>
            <entry key="79" type="xstring" value="1.3811774024672"/>
        </config>
        <entry key="rowIdPrefix" type="xstring" value="P"/>
        <entry key="rowIdSuffix" type="xstring" value=""/>
        <entry key="rowIdStartValue" type="xint" value="1"/>
        <entry key="highlightOutputTable" type="xboolean" value="false"/>
        <config key="columnProperties">
            <config key="0">
                <entry key="ColumnName" type="xstring" value="u"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
            </config>
            <config key="1">
                <entry key="ColumnName" type="xstring" value="v"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
            </config>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Points"/>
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
    <entry key="factory" type="xstring" value="org.knime.base.node.io.tablecreator.TableCreator2NodeFactory"/>
    <entry key="node-name" type="xstring" value="Table Creator"/>
    <entry key="node-bundle-name" type="xstring" value="KNIME Base Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.base"/>
    <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
    <entry key="node-bundle-version" type="xstring" value="5.8.2.v202601010000"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Table Creator"/>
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
