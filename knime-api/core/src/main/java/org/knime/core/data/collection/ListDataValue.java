package org.knime.core.data.collection;

public interface ListDataValue extends CollectionDataValue {}
