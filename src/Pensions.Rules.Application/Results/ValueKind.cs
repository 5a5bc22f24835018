namespace Pensions.Rules.Application;

/// <summary>Which of a <see cref="ResultValue"/>'s properties can be read.</summary>
public enum ValueKind
{
    /// <summary>An exact number, which may be money or a percentage.</summary>
    Number,

    /// <summary>A date.</summary>
    Date,

    /// <summary>Yes or no.</summary>
    YesNo,

    /// <summary>Text, or one of a choice.</summary>
    Text,

    /// <summary>A list of items of one kind.</summary>
    List,

    /// <summary>Named fields, as in an item of a list.</summary>
    Record,
}
