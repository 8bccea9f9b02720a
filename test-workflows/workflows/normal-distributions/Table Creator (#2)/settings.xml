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
            <entry key="0" type="xstring" value="0.248842584741727"/>
            <entry key="1" type="xstring" value="0.256599133470636"/>
            <entry key="2" type="xstring" value="0.237179596795232"/>
            <entry key="3" type="xstring" value="0.611895627261906"/>
            <entry key="4" type="xstring" value="0.309242341058114"/>
            <entry key="5" type="xstring" value="0.267187802981784"/>
            <entry key="6" type="xstring" value="1.25395054742862"/>
            <entry key="7" type="xstring" value="1.2209887058867"/>
            <entry key="8" type="xstring" value="0.276338345343264"/>
            <entry key="9" type="xstring" value="1.39152765847953"/>
            <entry key="10" type="xstring" value="0.810461306154366"/>
            <entry key="11" type="xstring" value="0.253005152835053"/>
            <entry key="12" type="xstring" value="0.495123808022784"/>
            <entry key="13" type="xstring" value="0.202955076059319"/>
            <entry key="14" type="xstring" value="-0.284946318760445"/>
            <entry key="15" type="xstring" value="0.634564386186397"/>
            <entry key="16" type="xstring" value="-0.084852298775488"/>
            <entry key="17" type="xstring" value="0.525342401270773"/>
            <entry key="18" type="xstring" value="-0.315463513870128"/>
            <entry key="19" type="xstring" value="1.30129323846372"/>
            <entry key="20" type="xstring" value="-2.15295115149306"/>
            <entry key="21" type="xstring" value="0.805543241021299"/>
            <entry key="22" type="xstring" value="-0.47249687961001"/>
            <entry key="23" type="xstring" value="0.788680154210453"/>
            <entry key="24" type="xstring" value="-1.39313942918012"/>
            <entry key="25" type="xstring" value="0.634867565460361"/>
            <entry key="26" type="xstring" value="0.227153537005993"/>
            <entry key="27" type="xstring" value="0.777808502840109"/>
            <entry key="28" type="xstring" value="0.508654060874734"/>
            <entry key="29" type="xstring" value="0.295391222940284"/>
            <entry key="30" type="xstring" value="0.754704529501241"/>
            <entry key="31" type="xstring" value="1.24846045659552"/>
            <entry key="32" type="xstring" value="-1.5082258412835"/>
            <entry key="33" type="xstring" value="1.23208894089896"/>
            <entry key="34" type="xstring" value="0.119160318118039"/>
            <entry key="35" type="xstring" value="0.509215065714133"/>
            <entry key="36" type="xstring" value="0.514404933098605"/>
            <entry key="37" type="xstring" value="2.05884623735086"/>
            <entry key="38" type="xstring" value="-0.0468388103636536"/>
            <entry key="39" type="xstring" value="0.510921463716535"/>
            <entry key="40" type="xstring" value="-0.0165209137975505"/>
            <entry key="41" type="xstring" value="0.479037382067783"/>
            <entry key="42" type="xstring" value="0.0148627759434544"/>
            <entry key="43" type="xstring" value="0.809089046010949"/>
            <entry key="44" type="xstring" value="-3.65976657111205"/>
            <entry key="45" type="xstring" value="1.85153907396368"/>
            <entry key="46" type="xstring" value="0.359720436214831"/>
            <entry key="47" type="xstring" value="0.830343758475207"/>
            <entry key="48" type="xstring" value="0.0867802875843388"/>
            <entry key="49" type="xstring" value="0.438501405243025"/>
            <entry key="50" type="xstring" value="0.555249311637016"/>
            <entry key="51" type="xstring" value="1.08651083740678"/>
            <entry key="52" type="xstring" value="0.637558648881422"/>
            <entry key="53" type="xstring" value="0.331106611919639"/>
            <entry key="54" type="xstring" value="0.20682487633804"/>
            <entry key="55" type="xstring" value="0.768931611957199"/>
            <entry key="56" type="xstring" value="0.145663505554668"/>
            <entry key="57" type="xstring" value="2.1966403047841"/>
            <entry key="58" type="xstring" value="-0.899670924757492"/>
            <entry key="59" type="xstring" value="2.24689588769995"/>
            <entry key="60" type="xstring" value="0.222276973037666"/>
            <entry key="61" type="xstring" value="1.03027386059322"/>
            <entry key="62" type="xstring" value="0.645060136294351"/>
            <entry key="63" type="xstring" value="0.442055241573543"/>
            <entry key="64" type="xstring" value="-0.229490440699015"/>
            <entry key="65" type="xstring" value="0.416666703512701"/>
            <entry key="66" type="xstring" value="-3.86706377056471"/>
            <entry key="67" type="xstring" value="2.45654508123669"/>
            <entry key="68" type="xstring" value="0.802762174761783"/>
            <entry key="69" type="xstring" value="0.348534394224624"/>
            <entry key="70" type="xstring" value="0.70640335072479"/>
            <entry key="71" type="xstring" value="0.796504172017166"/>
            <entry key="72" type="xstring" value="0.107748283928572"/>
            <entry key="73" type="xstring" value="0.493164437002182"/>
            <entry key="74" type="xstring" value="-0.143912206583591"/>
            <entry key="75" type="xstring" value="0.181658086171809"/>
            <entry key="76" type="xstring" value="0.187806506888112"/>
            <entry key="77" type="xstring" value="0.445849530554145"/>
            <entry key="78" type="xstring" value="2.31542161374463"/>
            <entry key="79" type="xstring" value="1.64537205334075"/>
        </config>
        <entry key="rowIdPrefix" type="xstring" value="P"/>
        <entry key="rowIdSuffix" type="xstring" value=""/>
        <entry key="rowIdStartValue" type="xint" value="1"/>
        <entry key="highlightOutputTable" type="xboolean" value="false"/>
        <config key="columnProperties">
            <config key="0">
                <entry key="ColumnName" type="xstring" value="m"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
            </config>
            <config key="1">
                <entry key="ColumnName" type="xstring" value="s"/>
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
