using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace Pensions.Rules.Server.Hosting;

/// <summary>
/// Keeps the keys behind anti-forgery tokens in the store, so that a form from one node can be posted to another. They
/// cannot sign anyone in.
/// </summary>
internal sealed class SharedKeyRing(IAccessService access) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements() => [.. access.ReadFormKeys().Select(XElement.Parse)];

    public void StoreElement(XElement element, string friendlyName) =>
        access.AddFormKey(friendlyName, element.ToString(SaveOptions.DisableFormatting));
}
