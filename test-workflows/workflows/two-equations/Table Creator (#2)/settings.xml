<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="rowIndices">
            <entry key="array-size" type="xint" value="150"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="0"/>
            <entry key="2" type="xint" value="0"/>
            <entry key="3" type="xint" value="0"/>
            <entry key="4" type="xint" value="0"/>
            <entry key="5" type="xint" value="1"/>
            <entry key="6" type="xint" value="1"/>
            <entry key="7" type="xint" value="1"/>
            <entry key="8" type="xint" value="1"/>
            <entry key="9" type="xint" value="1"/>
            <entry key="10" type="xint" value="2"/>
            <entry key="11" type="xint" value="2"/>
            <entry key="12" type="xint" value="2"/>
            <entry key="13" type="xint" value="2"/>
            <entry key="14" type="xint" value="2"/>
            <entry key="15" type="xint" value="3"/>
            <entry key="16" type="xint" value="3"/>
            <entry key="17" type="xint" value="3"/>
            <entry key="18" type="xint" value="3"/>
            <entry key="19" type="xint" value="3"/>
            <entry key="20" type="xint" value="4"/>
            <entry key="21" type="xint" value="4"/>
            <entry key="22" type="xint" value="4"/>
            <entry key="23" type="xint" value="4"/>
            <entry key="24" type="xint" value="4"/>
            <entry key="25" type="xint" value="5"/>
            <entry key="26" type="xint" value="5"/>
            <entry key="27" type="xint" value="5"/>
            <entry key="28" type="xint" value="5"/>
            <entry key="29" type="xint" value="5"/>
            <entry key="30" type="xint" value="6"/>
            <entry key="31" type="xint" value="6"/>
            <entry key="32" type="xint" value="6"/>
            <entry key="33" type="xint" value="6"/>
            <entry key="34" type="xint" value="6"/>
            <entry key="35" type="xint" value="7"/>
            <entry key="36" type="xint" value="7"/>
            <entry key="37" type="xint" value="7"/>
            <entry key="38" type="xint" value="7"/>
            <entry key="39" type="xint" value="7"/>
            <entry key="40" type="xint" value="8"/>
            <entry key="41" type="xint" value="8"/>
            <entry key="42" type="xint" value="8"/>
            <entry key="43" type="xint" value="8"/>
            <entry key="44" type="xint" value="8"/>
            <entry key="45" type="xint" value="9"/>
            <entry key="46" type="xint" value="9"/>
            <entry key="47" type="xint" value="9"/>
            <entry key="48" type="xint" value="9"/>
            <entry key="49" type="xint" value="9"/>
            <entry key="50" type="xint" value="10"/>
            <entry key="51" type="xint" value="10"/>
            <entry key="52" type="xint" value="10"/>
            <entry key="53" type="xint" value="10"/>
            <entry key="54" type="xint" value="10"/>
            <entry key="55" type="xint" value="11"/>
            <entry key="56" type="xint" value="11"/>
            <entry key="57" type="xint" value="11"/>
            <entry key="58" type="xint" value="11"/>
            <entry key="59" type="xint" value="11"/>
            <entry key="60" type="xint" value="12"/>
            <entry key="61" type="xint" value="12"/>
            <entry key="62" type="xint" value="12"/>
            <entry key="63" type="xint" value="12"/>
            <entry key="64" type="xint" value="12"/>
            <entry key="65" type="xint" value="13"/>
            <entry key="66" type="xint" value="13"/>
            <entry key="67" type="xint" value="13"/>
            <entry key="68" type="xint" value="13"/>
            <entry key="69" type="xint" value="13"/>
            <entry key="70" type="xint" value="14"/>
            <entry key="71" type="xint" value="14"/>
            <entry key="72" type="xint" value="14"/>
            <entry key="73" type="xint" value="14"/>
            <entry key="74" type="xint" value="14"/>
            <entry key="75" type="xint" value="15"/>
            <entry key="76" type="xint" value="15"/>
            <entry key="77" type="xint" value="15"/>
            <entry key="78" type="xint" value="15"/>
            <entry key="79" type="xint" value="15"/>
            <entry key="80" type="xint" value="16"/>
            <entry key="81" type="xint" value="16"/>
            <entry key="82" type="xint" value="16"/>
            <entry key="83" type="xint" value="16"/>
            <entry key="84" type="xint" value="16"/>
            <entry key="85" type="xint" value="17"/>
            <entry key="86" type="xint" value="17"/>
            <entry key="87" type="xint" value="17"/>
            <entry key="88" type="xint" value="17"/>
            <entry key="89" type="xint" value="17"/>
            <entry key="90" type="xint" value="18"/>
            <entry key="91" type="xint" value="18"/>
            <entry key="92" type="xint" value="18"/>
            <entry key="93" type="xint" value="18"/>
            <entry key="94" type="xint" value="18"/>
            <entry key="95" type="xint" value="19"/>
            <entry key="96" type="xint" value="19"/>
            <entry key="97" type="xint" value="19"/>
            <entry key="98" type="xint" value="19"/>
            <entry key="99" type="xint" value="19"/>
            <entry key="100" type="xint" value="20"/>
            <entry key="101" type="xint" value="20"/>
            <entry key="102" type="xint" value="20"/>
            <entry key="103" type="xint" value="20"/>
            <entry key="104" type="xint" value="20"/>
            <entry key="105" type="xint" value="21"/>
            <entry key="106" type="xint" value="21"/>
            <entry key="107" type="xint" value="21"/>
            <entry key="108" type="xint" value="21"/>
            <entry key="109" type="xint" value="21"/>
            <entry key="110" type="xint" value="22"/>
            <entry key="111" type="xint" value="22"/>
            <entry key="112" type="xint" value="22"/>
            <entry key="113" type="xint" value="22"/>
            <entry key="114" type="xint" value="22"/>
            <entry key="115" type="xint" value="23"/>
            <entry key="116" type="xint" value="23"/>
            <entry key="117" type="xint" value="23"/>
            <entry key="118" type="xint" value="23"/>
            <entry key="119" type="xint" value="23"/>
            <entry key="120" type="xint" value="24"/>
            <entry key="121" type="xint" value="24"/>
            <entry key="122" type="xint" value="24"/>
            <entry key="123" type="xint" value="24"/>
            <entry key="124" type="xint" value="24"/>
            <entry key="125" type="xint" value="25"/>
            <entry key="126" type="xint" value="25"/>
            <entry key="127" type="xint" value="25"/>
            <entry key="128" type="xint" value="25"/>
            <entry key="129" type="xint" value="25"/>
            <entry key="130" type="xint" value="26"/>
            <entry key="131" type="xint" value="26"/>
            <entry key="132" type="xint" value="26"/>
            <entry key="133" type="xint" value="26"/>
            <entry key="134" type="xint" value="26"/>
            <entry key="135" type="xint" value="27"/>
            <entry key="136" type="xint" value="27"/>
            <entry key="137" type="xint" value="27"/>
            <entry key="138" type="xint" value="27"/>
            <entry key="139" type="xint" value="27"/>
            <entry key="140" type="xint" value="28"/>
            <entry key="141" type="xint" value="28"/>
            <entry key="142" type="xint" value="28"/>
            <entry key="143" type="xint" value="28"/>
            <entry key="144" type="xint" value="28"/>
            <entry key="145" type="xint" value="29"/>
            <entry key="146" type="xint" value="29"/>
            <entry key="147" type="xint" value="29"/>
            <entry key="148" type="xint" value="29"/>
            <entry key="149" type="xint" value="29"/>
        </config>
        <config key="columnIndices">
            <entry key="array-size" type="xint" value="150"/>
            <entry key="0" type="xint" value="0"/>
            <entry key="1" type="xint" value="1"/>
            <entry key="2" type="xint" value="2"/>
            <entry key="3" type="xint" value="3"/>
            <entry key="4" type="xint" value="4"/>
            <entry key="5" type="xint" value="0"/>
            <entry key="6" type="xint" value="1"/>
            <entry key="7" type="xint" value="2"/>
            <entry key="8" type="xint" value="3"/>
            <entry key="9" type="xint" value="4"/>
            <entry key="10" type="xint" value="0"/>
            <entry key="11" type="xint" value="1"/>
            <entry key="12" type="xint" value="2"/>
            <entry key="13" type="xint" value="3"/>
            <entry key="14" type="xint" value="4"/>
            <entry key="15" type="xint" value="0"/>
            <entry key="16" type="xint" value="1"/>
            <entry key="17" type="xint" value="2"/>
            <entry key="18" type="xint" value="3"/>
            <entry key="19" type="xint" value="4"/>
            <entry key="20" type="xint" value="0"/>
            <entry key="21" type="xint" value="1"/>
            <entry key="22" type="xint" value="2"/>
            <entry key="23" type="xint" value="3"/>
            <entry key="24" type="xint" value="4"/>
            <entry key="25" type="xint" value="0"/>
            <entry key="26" type="xint" value="1"/>
            <entry key="27" type="xint" value="2"/>
            <entry key="28" type="xint" value="3"/>
            <entry key="29" type="xint" value="4"/>
            <entry key="30" type="xint" value="0"/>
            <entry key="31" type="xint" value="1"/>
            <entry key="32" type="xint" value="2"/>
            <entry key="33" type="xint" value="3"/>
            <entry key="34" type="xint" value="4"/>
            <entry key="35" type="xint" value="0"/>
            <entry key="36" type="xint" value="1"/>
            <entry key="37" type="xint" value="2"/>
            <entry key="38" type="xint" value="3"/>
            <entry key="39" type="xint" value="4"/>
            <entry key="40" type="xint" value="0"/>
            <entry key="41" type="xint" value="1"/>
            <entry key="42" type="xint" value="2"/>
            <entry key="43" type="xint" value="3"/>
            <entry key="44" type="xint" value="4"/>
            <entry key="45" type="xint" value="0"/>
            <entry key="46" type="xint" value="1"/>
            <entry key="47" type="xint" value="2"/>
            <entry key="48" type="xint" value="3"/>
            <entry key="49" type="xint" value="4"/>
            <entry key="50" type="xint" value="0"/>
            <entry key="51" type="xint" value="1"/>
            <entry key="52" type="xint" value="2"/>
            <entry key="53" type="xint" value="3"/>
            <entry key="54" type="xint" value="4"/>
            <entry key="55" type="xint" value="0"/>
            <entry key="56" type="xint" value="1"/>
            <entry key="57" type="xint" value="2"/>
            <entry key="58" type="xint" value="3"/>
            <entry key="59" type="xint" value="4"/>
            <entry key="60" type="xint" value="0"/>
            <entry key="61" type="xint" value="1"/>
            <entry key="62" type="xint" value="2"/>
            <entry key="63" type="xint" value="3"/>
            <entry key="64" type="xint" value="4"/>
            <entry key="65" type="xint" value="0"/>
            <entry key="66" type="xint" value="1"/>
            <entry key="67" type="xint" value="2"/>
            <entry key="68" type="xint" value="3"/>
            <entry key="69" type="xint" value="4"/>
            <entry key="70" type="xint" value="0"/>
            <entry key="71" type="xint" value="1"/>
            <entry key="72" type="xint" value="2"/>
            <entry key="73" type="xint" value="3"/>
            <entry key="74" type="xint" value="4"/>
            <entry key="75" type="xint" value="0"/>
            <entry key="76" type="xint" value="1"/>
            <entry key="77" type="xint" value="2"/>
            <entry key="78" type="xint" value="3"/>
            <entry key="79" type="xint" value="4"/>
            <entry key="80" type="xint" value="0"/>
            <entry key="81" type="xint" value="1"/>
            <entry key="82" type="xint" value="2"/>
            <entry key="83" type="xint" value="3"/>
            <entry key="84" type="xint" value="4"/>
            <entry key="85" type="xint" value="0"/>
            <entry key="86" type="xint" value="1"/>
            <entry key="87" type="xint" value="2"/>
            <entry key="88" type="xint" value="3"/>
            <entry key="89" type="xint" value="4"/>
            <entry key="90" type="xint" value="0"/>
            <entry key="91" type="xint" value="1"/>
            <entry key="92" type="xint" value="2"/>
            <entry key="93" type="xint" value="3"/>
            <entry key="94" type="xint" value="4"/>
            <entry key="95" type="xint" value="0"/>
            <entry key="96" type="xint" value="1"/>
            <entry key="97" type="xint" value="2"/>
            <entry key="98" type="xint" value="3"/>
            <entry key="99" type="xint" value="4"/>
            <entry key="100" type="xint" value="0"/>
            <entry key="101" type="xint" value="1"/>
            <entry key="102" type="xint" value="2"/>
            <entry key="103" type="xint" value="3"/>
            <entry key="104" type="xint" value="4"/>
            <entry key="105" type="xint" value="0"/>
            <entry key="106" type="xint" value="1"/>
            <entry key="107" type="xint" value="2"/>
            <entry key="108" type="xint" value="3"/>
            <entry key="109" type="xint" value="4"/>
            <entry key="110" type="xint" value="0"/>
            <entry key="111" type="xint" value="1"/>
            <entry key="112" type="xint" value="2"/>
            <entry key="113" type="xint" value="3"/>
            <entry key="114" type="xint" value="4"/>
            <entry key="115" type="xint" value="0"/>
            <entry key="116" type="xint" value="1"/>
            <entry key="117" type="xint" value="2"/>
            <entry key="118" type="xint" value="3"/>
            <entry key="119" type="xint" value="4"/>
            <entry key="120" type="xint" value="0"/>
            <entry key="121" type="xint" value="1"/>
            <entry key="122" type="xint" value="2"/>
            <entry key="123" type="xint" value="3"/>
            <entry key="124" type="xint" value="4"/>
            <entry key="125" type="xint" value="0"/>
            <entry key="126" type="xint" value="1"/>
            <entry key="127" type="xint" value="2"/>
            <entry key="128" type="xint" value="3"/>
            <entry key="129" type="xint" value="4"/>
            <entry key="130" type="xint" value="0"/>
            <entry key="131" type="xint" value="1"/>
            <entry key="132" type="xint" value="2"/>
            <entry key="133" type="xint" value="3"/>
            <entry key="134" type="xint" value="4"/>
            <entry key="135" type="xint" value="0"/>
            <entry key="136" type="xint" value="1"/>
            <entry key="137" type="xint" value="2"/>
            <entry key="138" type="xint" value="3"/>
            <entry key="139" type="xint" value="4"/>
            <entry key="140" type="xint" value="0"/>
            <entry key="141" type="xint" value="1"/>
            <entry key="142" type="xint" value="2"/>
            <entry key="143" type="xint" value="3"/>
            <entry key="144" type="xint" value="4"/>
            <entry key="145" type="xint" value="0"/>
            <entry key="146" type="xint" value="1"/>
            <entry key="147" type="xint" value="2"/>
            <entry key="148" type="xint" value="3"/>
            <entry key="149" type="xint" value="4"/>
        </config>
        <config key="values">
            <entry key="array-size" type="xint" value="150"/>
            <entry key="0" type="xstring" value="-0.0411845815332102"/>
            <entry key="1" type="xstring" value="-0.306853407448843"/>
            <entry key="2" type="xstring" value="0.990546799114697"/>
            <entry key="3" type="xstring" value="0.0564307388975154"/>
            <entry key="4" type="xstring" value="0.908635467824757"/>
            <entry key="5" type="xstring" value="0.175989307877659"/>
            <entry key="6" type="xstring" value="0.0759319303070386"/>
            <entry key="7" type="xstring" value="1.00725049682831"/>
            <entry key="8" type="xstring" value="0.143574735552131"/>
            <entry key="9" type="xstring" value="0.960379705836546"/>
            <entry key="10" type="xstring" value="-0.0369818570203782"/>
            <entry key="11" type="xstring" value="-0.143150620820196"/>
            <entry key="12" type="xstring" value="0.997739347081762"/>
            <entry key="13" type="xstring" value="-0.0550756105123947"/>
            <entry key="14" type="xstring" value="0.979352344246162"/>
            <entry key="15" type="xstring" value="0.0774388091983227"/>
            <entry key="16" type="xstring" value="0.216792863227224"/>
            <entry key="17" type="xstring" value="0.989990542892111"/>
            <entry key="18" type="xstring" value="0.0823330071303286"/>
            <entry key="19" type="xstring" value="0.95558617646892"/>
            <entry key="20" type="xstring" value="-0.120574581405847"/>
            <entry key="21" type="xstring" value="0.00398843799277619"/>
            <entry key="22" type="xstring" value="1.00074993554012"/>
            <entry key="23" type="xstring" value="-0.0164021735959742"/>
            <entry key="24" type="xstring" value="0.991796597222104"/>
            <entry key="25" type="xstring" value="-0.0707042009058159"/>
            <entry key="26" type="xstring" value="-0.277723841704749"/>
            <entry key="27" type="xstring" value="1.0790556584105"/>
            <entry key="28" type="xstring" value="0.314152671022616"/>
            <entry key="29" type="xstring" value="0.760057127335235"/>
            <entry key="30" type="xstring" value="0.637997071439865"/>
            <entry key="31" type="xstring" value="-0.0541744405302826"/>
            <entry key="32" type="xstring" value="1.07767027925908"/>
            <entry key="33" type="xstring" value="0.207622601981753"/>
            <entry key="34" type="xstring" value="0.618554460954952"/>
            <entry key="35" type="xstring" value="-0.239762586531766"/>
            <entry key="36" type="xstring" value="0.197532747041178"/>
            <entry key="37" type="xstring" value="1.05404550822424"/>
            <entry key="38" type="xstring" value="-0.0817590720894606"/>
            <entry key="39" type="xstring" value="0.864163786857374"/>
            <entry key="40" type="xstring" value="-0.191616605538155"/>
            <entry key="41" type="xstring" value="0.137931324563049"/>
            <entry key="42" type="xstring" value="1.04374494555649"/>
            <entry key="43" type="xstring" value="-0.131586524182171"/>
            <entry key="44" type="xstring" value="0.904717884851141"/>
            <entry key="45" type="xstring" value="-0.0489974138847247"/>
            <entry key="46" type="xstring" value="-0.231724920089098"/>
            <entry key="47" type="xstring" value="0.998007218266222"/>
            <entry key="48" type="xstring" value="-0.0967529848802321"/>
            <entry key="49" type="xstring" value="0.94065234197194"/>
            <entry key="50" type="xstring" value="-0.064844747813671"/>
            <entry key="51" type="xstring" value="-0.078383007517328"/>
            <entry key="52" type="xstring" value="1.04960443682481"/>
            <entry key="53" type="xstring" value="0.233852866521145"/>
            <entry key="54" type="xstring" value="0.90947827349726"/>
            <entry key="55" type="xstring" value="0.365631645657115"/>
            <entry key="56" type="xstring" value="-0.00653812106263007"/>
            <entry key="57" type="xstring" value="1.0236678920174"/>
            <entry key="58" type="xstring" value="0.145867570260748"/>
            <entry key="59" type="xstring" value="0.892779202512508"/>
            <entry key="60" type="xstring" value="-0.205747208198785"/>
            <entry key="61" type="xstring" value="0.284046233010442"/>
            <entry key="62" type="xstring" value="1.06354127551697"/>
            <entry key="63" type="xstring" value="-0.0714111761259929"/>
            <entry key="64" type="xstring" value="0.812455512960251"/>
            <entry key="65" type="xstring" value="0.0356028664938027"/>
            <entry key="66" type="xstring" value="-0.462441826949892"/>
            <entry key="67" type="xstring" value="1.11143485189073"/>
            <entry key="68" type="xstring" value="0.308172998919925"/>
            <entry key="69" type="xstring" value="0.490682710116691"/>
            <entry key="70" type="xstring" value="0.143333061970362"/>
            <entry key="71" type="xstring" value="-0.261962607661173"/>
            <entry key="72" type="xstring" value="1.13539168055923"/>
            <entry key="73" type="xstring" value="0.312799900705045"/>
            <entry key="74" type="xstring" value="0.674721254708664"/>
            <entry key="75" type="xstring" value="-0.31829798947695"/>
            <entry key="76" type="xstring" value="-0.0741649046965074"/>
            <entry key="77" type="xstring" value="0.997191468481004"/>
            <entry key="78" type="xstring" value="0.144215146692895"/>
            <entry key="79" type="xstring" value="0.93407531300784"/>
            <entry key="80" type="xstring" value="0.0388071207007628"/>
            <entry key="81" type="xstring" value="0.0879163644142991"/>
            <entry key="82" type="xstring" value="1.01161285396014"/>
            <entry key="83" type="xstring" value="-0.122575017542471"/>
            <entry key="84" type="xstring" value="0.971931186811263"/>
            <entry key="85" type="xstring" value="-0.0810185844860556"/>
            <entry key="86" type="xstring" value="0.177924198914976"/>
            <entry key="87" type="xstring" value="1.03522637096031"/>
            <entry key="88" type="xstring" value="-0.144260889427487"/>
            <entry key="89" type="xstring" value="0.915214239672185"/>
            <entry key="90" type="xstring" value="-0.0276203599935328"/>
            <entry key="91" type="xstring" value="-0.177954417053817"/>
            <entry key="92" type="xstring" value="1.00476587309633"/>
            <entry key="93" type="xstring" value="-0.0983922667581129"/>
            <entry key="94" type="xstring" value="0.957426795488337"/>
            <entry key="95" type="xstring" value="0.561935366022515"/>
            <entry key="96" type="xstring" value="0.105886309299821"/>
            <entry key="97" type="xstring" value="1.08336080320326"/>
            <entry key="98" type="xstring" value="0.377970984568541"/>
            <entry key="99" type="xstring" value="0.587598611574278"/>
            <entry key="100" type="xstring" value="-0.269585458720938"/>
            <entry key="101" type="xstring" value="-0.241301083535446"/>
            <entry key="102" type="xstring" value="0.940565178446245"/>
            <entry key="103" type="xstring" value="-0.0749429232216484"/>
            <entry key="104" type="xstring" value="0.959474834463539"/>
            <entry key="105" type="xstring" value="0.0626050714507204"/>
            <entry key="106" type="xstring" value="-0.252442074125629"/>
            <entry key="107" type="xstring" value="1.0324404098487"/>
            <entry key="108" type="xstring" value="0.128981610165581"/>
            <entry key="109" type="xstring" value="0.886598639634348"/>
            <entry key="110" type="xstring" value="0.273736549607973"/>
            <entry key="111" type="xstring" value="-0.0460829694430925"/>
            <entry key="112" type="xstring" value="1.14136055314698"/>
            <entry key="113" type="xstring" value="0.358811872846486"/>
            <entry key="114" type="xstring" value="0.699550676425059"/>
            <entry key="115" type="xstring" value="-0.12728983625689"/>
            <entry key="116" type="xstring" value="0.00270928282118121"/>
            <entry key="117" type="xstring" value="1.01465031201523"/>
            <entry key="118" type="xstring" value="-0.119605383861038"/>
            <entry key="119" type="xstring" value="0.969516329742692"/>
            <entry key="120" type="xstring" value="-0.0153517859619241"/>
            <entry key="121" type="xstring" value="-0.312139894333343"/>
            <entry key="122" type="xstring" value="1.0059141001747"/>
            <entry key="123" type="xstring" value="0.103469826629254"/>
            <entry key="124" type="xstring" value="0.884495626583846"/>
            <entry key="125" type="xstring" value="0.218856177845062"/>
            <entry key="126" type="xstring" value="-0.177476229747553"/>
            <entry key="127" type="xstring" value="1.04556042651946"/>
            <entry key="128" type="xstring" value="0.0819674155903716"/>
            <entry key="129" type="xstring" value="0.888364275759729"/>
            <entry key="130" type="xstring" value="-0.182605786916773"/>
            <entry key="131" type="xstring" value="-0.180618186173601"/>
            <entry key="132" type="xstring" value="0.99236068861456"/>
            <entry key="133" type="xstring" value="-0.159193638793363"/>
            <entry key="134" type="xstring" value="0.944079931621993"/>
            <entry key="135" type="xstring" value="-0.127107579647542"/>
            <entry key="136" type="xstring" value="0.3832060447443"/>
            <entry key="137" type="xstring" value="1.0924339410718"/>
            <entry key="138" type="xstring" value="-0.209106547525142"/>
            <entry key="139" type="xstring" value="0.673061998566756"/>
            <entry key="140" type="xstring" value="0.192986534685097"/>
            <entry key="141" type="xstring" value="-0.145834755480363"/>
            <entry key="142" type="xstring" value="1.05972403547171"/>
            <entry key="143" type="xstring" value="0.177707319418509"/>
            <entry key="144" type="xstring" value="0.875000413078082"/>
            <entry key="145" type="xstring" value="0.249201452274177"/>
            <entry key="146" type="xstring" value="-0.00678947598958484"/>
            <entry key="147" type="xstring" value="1.00523080293867"/>
            <entry key="148" type="xstring" value="0.0594882817190062"/>
            <entry key="149" type="xstring" value="0.961134027790829"/>
        </config>
        <entry key="rowIdPrefix" type="xstring" value="P"/>
        <entry key="rowIdSuffix" type="xstring" value=""/>
        <entry key="rowIdStartValue" type="xint" value="1"/>
        <entry key="highlightOutputTable" type="xboolean" value="false"/>
        <config key="columnProperties">
            <config key="0">
                <entry key="ColumnName" type="xstring" value="a"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
            </config>
            <config key="1">
                <entry key="ColumnName" type="xstring" value="b"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
            </config>
            <config key="2">
                <entry key="ColumnName" type="xstring" value="c"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
            </config>
            <config key="3">
                <entry key="ColumnName" type="xstring" value="d"/>
                <config key="ColumnClass">
                    <entry key="cell_class" type="xstring" value="org.knime.core.data.def.DoubleCell"/>
                    <entry key="is_null" type="xboolean" value="false"/>
                </config>
                <entry key="MissValuePattern" type="xstring" value=""/>
                <entry key="UserSetValues" type="xboolean" value="true"/>
                <entry key="ReadPossValsFromFile" type="xboolean" value="false"/>
            </config>
            <config key="4">
                <entry key="ColumnName" type="xstring" value="e"/>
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
