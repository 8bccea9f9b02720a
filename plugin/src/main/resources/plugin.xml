<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="geodesica" name="Geodesica" locked="false"
        description="Statistics on curved spaces" icon="io/geodesica/knime/node/manifold/icon.png"/>
    <category path="/community/geodesica" level-id="landmarks" name="Landmarks" locked="false"
        description="Landmark files and Procrustes alignment"
        icon="io/geodesica/knime/node/alignment/icon.png"/>
    <category path="/community/geodesica" level-id="statistics" name="Statistics" locked="false"
        after="landmarks"
        description="Means, principal geodesics and regression"
        icon="io/geodesica/knime/node/exactpga/icon.png"/>
    <category path="/community/geodesica" level-id="classes" name="Classes and Clusters"
        locked="false" after="statistics"
        description="Covariances, features, classes and clusters"
        icon="io/geodesica/knime/node/kmeans/icon.png"/>
    <category path="/community/geodesica" level-id="models" name="Models" locked="false"
        after="classes"
        description="Scores and points from a fitted model"
        icon="io/geodesica/knime/node/apply/icon.png"/>
    <category path="/community/geodesica" level-id="geometry" name="Geometry" locked="false"
        after="models"
        description="Curvature, geodesics and samples of the space itself"
        icon="io/geodesica/knime/node/curvature/icon.png"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/geodesica"
        factory-class="io.geodesica.knime.node.manifold.ManifoldDefinitionNodeFactory"/>
    <node category-path="/community/geodesica"
        factory-class="io.geodesica.knime.node.view.ManifoldViewNodeFactory"
        after="io.geodesica.knime.node.manifold.ManifoldDefinitionNodeFactory"/>

    <node category-path="/community/geodesica/landmarks"
        factory-class="io.geodesica.knime.node.reader.LandmarkReaderNodeFactory"/>
    <node category-path="/community/geodesica/landmarks"
        factory-class="io.geodesica.knime.node.alignment.LandmarkAlignmentNodeFactory"
        after="io.geodesica.knime.node.reader.LandmarkReaderNodeFactory"/>

    <node category-path="/community/geodesica/statistics"
        factory-class="io.geodesica.knime.node.mean.KarcherMeanNodeFactory"/>
    <node category-path="/community/geodesica/statistics"
        factory-class="io.geodesica.knime.node.linearizedpga.LinearizedPgaNodeFactory"
        after="io.geodesica.knime.node.mean.KarcherMeanNodeFactory"/>
    <node category-path="/community/geodesica/statistics"
        factory-class="io.geodesica.knime.node.exactpga.ExactPgaNodeFactory"
        after="io.geodesica.knime.node.linearizedpga.LinearizedPgaNodeFactory"/>
    <node category-path="/community/geodesica/statistics"
        factory-class="io.geodesica.knime.node.regression.GeodesicRegressionNodeFactory"
        after="io.geodesica.knime.node.exactpga.ExactPgaNodeFactory"/>
    <node category-path="/community/geodesica/statistics"
        factory-class="io.geodesica.knime.node.anova.PermutationAnovaNodeFactory"
        after="io.geodesica.knime.node.regression.GeodesicRegressionNodeFactory"/>

    <node category-path="/community/geodesica/classes"
        factory-class="io.geodesica.knime.node.covariances.CovarianceMatricesNodeFactory"/>
    <node category-path="/community/geodesica/classes"
        factory-class="io.geodesica.knime.node.features.TangentFeaturesNodeFactory"
        after="io.geodesica.knime.node.covariances.CovarianceMatricesNodeFactory"/>
    <node category-path="/community/geodesica/classes"
        factory-class="io.geodesica.knime.node.nearest.NearestCentreNodeFactory"
        after="io.geodesica.knime.node.features.TangentFeaturesNodeFactory"/>
    <node category-path="/community/geodesica/classes"
        factory-class="io.geodesica.knime.node.kmeans.KMeansNodeFactory"
        after="io.geodesica.knime.node.nearest.NearestCentreNodeFactory"/>

    <node category-path="/community/geodesica/models"
        factory-class="io.geodesica.knime.node.apply.PgaApplyNodeFactory"/>
    <node category-path="/community/geodesica/models"
        factory-class="io.geodesica.knime.node.reconstruct.PgaReconstructNodeFactory"
        after="io.geodesica.knime.node.apply.PgaApplyNodeFactory"/>

    <node category-path="/community/geodesica/geometry"
        factory-class="io.geodesica.knime.node.curvature.SectionalCurvatureNodeFactory"/>
    <node category-path="/community/geodesica/geometry"
        factory-class="io.geodesica.knime.node.conjugatepoints.ConjugatePointScanNodeFactory"
        after="io.geodesica.knime.node.curvature.SectionalCurvatureNodeFactory"/>
    <node category-path="/community/geodesica/geometry"
        factory-class="io.geodesica.knime.node.distance.GeodesicDistanceNodeFactory"
        after="io.geodesica.knime.node.conjugatepoints.ConjugatePointScanNodeFactory"/>
    <node category-path="/community/geodesica/geometry"
        factory-class="io.geodesica.knime.node.trace.GeodesicTraceNodeFactory"
        after="io.geodesica.knime.node.distance.GeodesicDistanceNodeFactory"/>
    <node category-path="/community/geodesica/geometry"
        factory-class="io.geodesica.knime.node.sampler.ManifoldSamplerNodeFactory"
        after="io.geodesica.knime.node.trace.GeodesicTraceNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Manifold" color="#1B9E77" hidden="false"
        objectClass="io.geodesica.knime.port.ManifoldPort"
        objectSerializer="io.geodesica.knime.port.ManifoldPort$Serializer"
        specClass="io.geodesica.knime.port.ManifoldSpec"
        specSerializer="io.geodesica.knime.port.ManifoldSpec$Serializer"/>
    <portType name="PGA Model" color="#7570B3" hidden="false"
        objectClass="io.geodesica.knime.port.PgaModelPort"
        objectSerializer="io.geodesica.knime.port.PgaModelPort$Serializer"
        specClass="io.geodesica.knime.port.PgaModelSpec"
        specSerializer="io.geodesica.knime.port.PgaModelSpec$Serializer"/>
    <portType name="Geodesica View" hidden="true"
        objectClass="io.geodesica.knime.port.ViewPort"
        objectSerializer="io.geodesica.knime.port.ViewPort$Serializer"
        specClass="io.geodesica.knime.port.ViewSpec"
        specSerializer="io.geodesica.knime.port.ViewSpec$Serializer"/>
  </extension>
</plugin>
